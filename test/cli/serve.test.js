import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readSettings } from '../../dist/src/server/settings.js';
import { temporaryDirectory } from '../support/cleanup.js';
import { serve } from '../support/http.js';
import { runTrunkline } from '../support/processes.js';

const settingsFrom = (flags, env = {}) => readSettings(new Map(Object.entries(flags)), env);

test('the defaults are those of the manual', () => {
  const { ports, host, data, deliveryRetryInitialMs, deliveryRetryMaxMs, deliveryMaxAgeMs } = settingsFrom({});
  assert.deepEqual([ports, host, data], [[3904], '127.0.0.1', './data']);
  assert.deepEqual([deliveryRetryInitialMs, deliveryRetryMaxMs, deliveryMaxAgeMs], [10_000, 3_600_000, 86_400_000]);
});

test('every option is also a variable, and the command line wins', () => {
  const env = {
    TRUNKLINE_PORT: '1, 2',
    TRUNKLINE_DELIVERY_MAX_AGE: '7d',
    TRUNKLINE_MAX_PUBLISH_SIZE: '1MiB',
    TRUNKLINE_HOST: '',
  };
  const settings = settingsFrom({ 'max-publish-size': ['2MiB'] }, env);
  assert.deepEqual(
    [settings.ports, settings.deliveryMaxAgeMs, settings.maxPublishBytes],
    [[1, 2], 604_800_000, 2 ** 21],
  );
  assert.deepEqual(settingsFrom({}, { TRUNKLINE_PORT: 'tcp://127.0.0.1:80' }).ports, [3904]);
});

test('a bad value is refused with the name of its option', () => {
  for (const [name, value] of [
    ['port', '65536'],
    ['delivery-max-age', '10'],
    ['delivery-retry-initial', '0s'],
    ['max-publish-size', '16 bananas'],
    ['delivery-allow', 'localhost'],
    ['delivery-ca', 'package.json'],
    ['public-url', 'dr.test'],
    ['auth', 'none'],
  ]) {
    assert.throws(() => settingsFrom({ [name]: [value] }), { message: new RegExp(`^--${name} must be`) });
  }
  assert.throws(() => settingsFrom({}, { TRUNKLINE_IDLE_TIMEOUT: 'x' }), /TRUNKLINE_IDLE_TIMEOUT \(--idle-timeout\)/);
});

test('listening beyond loopback needs --auth', () => {
  assert.throws(() => settingsFrom({ host: ['0.0.0.0'] }), /--auth must be given/);
  assert.equal(settingsFrom({ host: ['0.0.0.0'], auth: ['open'] }).host, '0.0.0.0');
});

test('a refusal is one line on standard error and a status of 1', async (t) => {
  const { port } = new URL((await serve(t, () => undefined)).url);
  for (const [args, pattern] of [
    [['--port', 'x'], /^trunkline: --port must be .*\n$/],
    [['--port', port], /^trunkline: Cannot listen .* the port is in use\.\n$/m],
  ]) {
    const { code, stdout, stderr } = await runTrunkline(['serve', '--data', temporaryDirectory(t), ...args]);
    assert.deepEqual([code, stdout], [1, '']);
    assert.match(stderr, pattern);
  }
});
