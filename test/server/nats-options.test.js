import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { readSettings } from '../../dist/src/server/settings.js';
import { UsageError } from '../../dist/src/support/errors.js';
import { createAuthority } from '../support/certificates.js';
import { directoryWith } from '../support/cleanup.js';

function refusalOf(options) {
  const all = { database: 'postgres://127.0.0.1/unused', nats: 'nats://127.0.0.1', ...options };
  const given = Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : [[name, [value]]]));
  try {
    readSettings(new Map(given), {});
  } catch (error) {
    assert.ok(error instanceof UsageError, error.stack);
    assert.doesNotMatch(error.message, /s3cret|\n/);
    return error.message;
  }
  assert.fail(`${JSON.stringify(options)} was accepted`);
}

test('a bad NATS URL is refused in one line that holds no secret', () => {
  for (const nats of [
    'user:s3cret@127.0.0.1:4222',
    'http://user:s3cret@127.0.0.1',
    'nats://',
    'nats://user:s3cret%zz@127.0.0.1',
    'nats://user:s3cret@127.0.0.1:99999',
    'nats://s3cret:123/456@127.0.0.1',
    'nats://s3cret#1@127.0.0.1',
    'nats://user:s3cret,2@127.0.0.1',
  ]) {
    assert.match(refusalOf({ nats }), /^--nats must be a URL such as nats:/);
  }
});

test('the files for NATS are checked at the start', (t) => {
  const authority = createAuthority(t);
  const { certFile, keyFile } = authority.issue();
  const other = join(directoryWith(t, { other: 's3cret' }), 'other');
  for (const [options, cause] of [
    [{ 'nats-creds': other }, /--nats-creds must be the path of a NATS credentials file/],
    [{ 'nats-creds': '-----BEGIN NATS USER JWT-----\ns3cret' }, /cannot be read: ENOENT/],
    [{ 'nats-ca': other }, /--nats-ca must be a file of PEM certificates/],
    [{ 'nats-cert': certFile }, /go together/],
    [{ 'nats-cert': certFile, 'nats-key': certFile }, /--nats-key must be the path of a PEM private key/],
    [{ 'nats-cert': authority.certFile, 'nats-key': keyFile }, /is not the key of/],
    [{ nats: undefined, 'nats-ca': certFile }, /need --nats/],
  ]) {
    assert.match(refusalOf(options), cause);
  }
});
