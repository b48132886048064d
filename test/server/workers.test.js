// test/heavy/ has the tests of running workers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { packSettings, unpackSettings } from '../../dist/src/server/packed-settings.js';
import { readSettings } from '../../dist/src/server/settings.js';
import { autoWorkerCount } from '../../dist/src/server/worker-count.js';
import { Link } from '../../dist/src/support/workers/link.js';
import { QuotaHost } from '../../dist/src/teams/quotas/quota-host.js';
import { SharedMeter, SharedRate } from '../../dist/src/teams/quotas/shared-meters.js';
import { pauseBeforeReplacing } from '../../dist/src/workers/supervisor.js';
import { together } from '../support/waiting.js';

/** Both ends of one worker's link, in this process. */
function linkTo(host) {
  const counts = { batches: 0 };
  const inPrimary = new Link((messages) => inWorker.receive(structuredClone(messages)));
  const inWorker = new Link((messages) => (counts.batches++, inPrimary.receive(structuredClone(messages))));
  host.add(inPrimary);
  return { inPrimary, inWorker, counts };
}

test("at a high rate the workers share one second's tokens, and seldom ask the primary", async (t) => {
  t.mock.method(performance, 'now', () => 1000);
  const host = new QuotaHost();
  const links = [linkTo(host), linkTo(host)];
  const rates = links.map(({ inWorker }) => new SharedRate(inWorker, 'publish team'));
  for (let n = 0; n < 5000; n++) assert.equal(await rates[n % 2].admit(10_000), true);
  assert.ok(links.every(({ counts }) => counts.batches <= 25));
  const rest = await together(12_000, (n) => rates[n % 2].admit(10_000));
  assert.equal(rest.filter(Boolean).length, 5000);
});

test("a dead worker's uploads stop taking room in the team's storage", async () => {
  const host = new QuotaHost();
  const [doomed, survivor] = [linkTo(host), linkTo(host)].map((link) => {
    link.inWorker.answer('measure storage', () => 0);
    const services = { limit: () => 1000, refusal: () => new Error('full') };
    return { ...link, meter: new SharedMeter(link.inWorker, 'team', services) };
  });
  await doomed.meter.claim(1).add(600);
  await assert.rejects(survivor.meter.claim(1).add(600), /full/);
  doomed.inPrimary.close();
  await survivor.meter.claim(1).add(600);
});

test("auto is one worker for each core that a container's limit allows, from 1 to 8", () => {
  assert.equal(autoWorkerCount(4, ''), 4);
  assert.equal(autoWorkerCount(4, 'max 100000\n'), 4);
  assert.equal(autoWorkerCount(64, '250000 100000\n'), 2);
  assert.equal(autoWorkerCount(64, '50000 100000\n'), 1);
  assert.equal(autoWorkerCount(64, ''), 8);
});

test('the pause before a replacement doubles in a crash loop, up to ten seconds', () => {
  assert.deepEqual([0, 1, 2, 3, 8, 5000].map(pauseBeforeReplacing), [0, 100, 200, 400, 10_000, 10_000]);
});

test('a worker gets the same settings as the primary has read, also those that cannot be cloned', () => {
  const flags = new Map([
    ['trusted-net', ['10.0.0.0/8,::1']],
    ['quota-feeds', ['7']],
  ]);
  const given = new Map();
  const settings = readSettings(flags, { TRUNKLINE_DELIVERY_ALLOW: '192.168.0.0/16' }, undefined, given);
  const packed = packSettings(settings, given);
  assert.ok('trustedNetworks' in packed.texts);
  assert.deepEqual(unpackSettings(structuredClone(packed)), settings);
});
