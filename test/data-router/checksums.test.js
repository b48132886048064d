import assert from 'node:assert/strict';
import { hash, randomBytes } from 'node:crypto';
import * as file from 'node:test';
import { test } from 'node:test';
import { PUBLISHER } from '../support/data-router.js';
import { readReply } from '../support/http.js';
import { editFeed, operatedFeed } from '../support/operating.js';
import { assertStatus, startServer } from '../support/server.js';

const server = await startServer(file);
const digestOf = (body, bits = 256) => `sha-${bits}=:${hash(`sha${bits}`, body, 'base64')}:`;

test('a Content-Digest is checked before the 2xx, and a body that does not match leaves nothing', async (t) => {
  const { feed, subscriber, subscription } = await operatedFeed(t, server);
  const send = (body, digest) => feed.send('PUT', 'a', { body, headers: { 'Content-Digest': digest } });
  // The example of RFC 9530.
  assertStatus(await send('{"hello": "world"}\n', 'sha-256=:RK/0qy18MlBSVnWgjwz6lZEWjP/lF5HF9bvEF8FabDg=:'), 204);
  for (const body of [randomBytes(100), randomBytes(200_000)]) {
    assertStatus(await send(body, `unixsum=:AAAA:, ${digestOf(body, 512)},${digestOf(body)}`), 204);
    assertStatus(await send(body, digestOf('other')), 400, /digest_mismatch/);
    assertStatus(await send([body], `${digestOf(body)}, ${digestOf('other', 512)}`), 400, /digest_mismatch/);
  }
  assertStatus(await send('a', `sha-256=${hash('sha256', 'a', 'base64')}`), 400, /colon on each side/);
  assert.match(assertStatus(await send('a', 'unixsum=:AAAA:'), 400).headers['want-content-digest'], /sha-256/);
  await subscription.drained();
  assert.deepEqual([subscriber.requests.length, (await feed.log('type=pub')).length], [3, 3]);
});

test('a digest that follows the body is checked too', async (t) => {
  const { feed } = await operatedFeed(t, server);
  for (const [trailers, status] of [
    [{ 'Content-Digest': digestOf('content') }, 204],
    [{ 'Content-Digest': digestOf('other') }, 400],
    [{}, 400],
  ]) {
    const options = { auth: PUBLISHER, headers: { Trailer: 'Content-Digest' } };
    const { request, response } = server.open('PUT', `/publish/${feed.id}/a`, options);
    request.write('content');
    request.addTrailers(trailers);
    request.end();
    assertStatus(await readReply(await response), status);
  }
});

test('Content-MD5 is only passed on, unless the feed asks for it to be checked', async (t) => {
  const { feed } = await operatedFeed(t, server, { paused: true });
  const body = randomBytes(200_000);
  const send = (md5) => feed.send('PUT', 'a', { body, headers: { 'Content-MD5': md5 } });
  assertStatus(await send(hash('md5', 'other', 'base64')), 204);
  await editFeed(feed, { checkMd5: true });
  const stored = await server.storedBodies();
  assertStatus(await send(hash('md5', 'other', 'base64')), 400, /does not match its Content-MD5/);
  assertStatus(await send('nonsense'), 400, /must be an MD5 digest/);
  assert.deepEqual(
    (await server.storedBodies()).filter((key) => !stored.includes(key)),
    [],
  );
  for (const md5 of [hash('md5', body, 'base64'), hash('md5', body), undefined]) assertStatus(await send(md5), 204);
});
