// What the documents offer for the sake of generated clients must not change what older clients get.
import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { createFeed, feedBody, onBehalfOf } from '../support/data-router.js';
import { startServer } from '../support/server.js';

const VENDOR_TYPE = 'application/vnd.dmaap-dr.feed-full; version=2.0';
const ASKS_FOR_JSON = { Accept: 'application/json, application/problem+json' };

const server = await startServer(file);
const feed = await createFeed(server);
const read = (headers) => server.expect(200, 'GET', feed.path, onBehalfOf('owner', undefined, undefined, headers));
const create = (headers) => server.expect(201, 'POST', '/', onBehalfOf('owner', 'feed', feedBody(), headers));

test('provisioning answers in plain JSON when it is sent that, or is asked for it', async () => {
  const created = await create({ 'Content-Type': 'application/json; charset=utf-8' });
  assert.equal(created.headers['content-type'], 'application/json');
  const asked = await read(ASKS_FOR_JSON);
  assert.equal(asked.headers['content-type'], 'application/json');
  assert.equal(asked.text, (await read()).text);
});

const OLDER_CLIENTS = {
  curl: '*/*',
  "Java's HttpURLConnection": 'text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2',
  "Spring's RestTemplate": 'text/plain, application/json, application/*+json, */*',
  'the SDK of 0.1.0': 'application/json',
};

for (const [client, Accept] of Object.entries(OLDER_CLIENTS)) {
  test(`the Accept header of ${client} still gets the vendor type`, async () => {
    assert.equal((await create({ Accept })).headers['content-type'], VENDOR_TYPE);
    assert.equal((await read({ Accept, 'Content-Type': 'application/json' })).headers['content-type'], VENDOR_TYPE);
  });
}

test('a reply that is not JSON keeps its type', async () => {
  const reply = await server.expect(200, 'GET', '/internal/api/DELIVERY_MAX_AGE', { headers: ASKS_FOR_JSON });
  assert.equal(reply.headers['content-type'], 'text/plain; charset=utf-8');
});

test('a file may have any type, although the document offers only one', async () => {
  await feed.publish('typed.csv', 'cell,drops', { 'Content-Type': 'text/csv' });
  assert.equal((await feed.log('type=pub'))[0].contentType, 'text/csv');
});
