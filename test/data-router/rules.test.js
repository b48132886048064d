import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addressObjection, urlObjection } from '../../dist/src/outbound/destinations.js';
import { retryAfterMs, retryDelayMs } from '../../dist/src/outbound/retry-policy.js';
import { parseNetwork } from '../../dist/src/support/networks.js';

const RETRIES = { initialMs: 10_000, maxMs: 3_600_000 };

test('link-local addresses are refused in every spelling, even if they are allowed', () => {
  const everything = ['0.0.0.0/0', '::/0'].map(parseNetwork);
  for (const host of [
    '169.254.1.1',
    '0xa9fe0101',
    '2851995905',
    '[::ffff:169.254.1.1]',
    '[fe80::1]',
    '[64:ff9b::a9fe:101]',
  ]) {
    for (const allow of [[], everything])
      assert.equal(urlObjection(`http://${host}/`, allow), 'is a link-local address', host);
  }
  assert.equal(addressObjection('fe80::1%eth0', []), 'is a link-local address');
});

test('an allow list admits exactly its networks', () => {
  const allow = ['127.0.0.0/30', '::1'].map(parseNetwork);
  for (const address of ['127.0.0.3', '::ffff:127.0.0.1', '::1'])
    assert.equal(addressObjection(address, allow), undefined);
  for (const address of ['127.0.0.4', '::2'])
    assert.equal(addressObjection(address, allow), 'is outside --delivery-allow');
  assert.equal(addressObjection('127.0.0.4', []), undefined);
});

test('the wait doubles up to its limit, give or take 15%', () => {
  assert.deepEqual(
    [1, 2, 3, 10, 5000].map((failures) => retryDelayMs(failures, RETRIES, 0.5)),
    [10_000, 20_000, 40_000, 3_600_000, 3_600_000],
  );
  assert.deepEqual(
    [0, 1].map((random) => retryDelayMs(1, RETRIES, random)),
    [8500, 11_500],
  );
  assert.equal(retryDelayMs(20, RETRIES, 0.99), 3_600_000);
});

test('Retry-After is read as seconds or a date, capped, and otherwise ignored', () => {
  const now = Date.parse('2026-01-01T00:00:00Z');
  const headers = ['120', 'Thu, 01 Jan 2026 00:00:30 GMT', '999999', 'Wed, 01 Jan 2025 00:00:00 GMT', 'soon', '-5'];
  assert.deepEqual(
    headers.map((header) => retryAfterMs(header, RETRIES, now)),
    [120_000, 30_000, 3_600_000, 0, 0, 0],
  );
});
