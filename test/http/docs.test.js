import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { documents } from '../../contracts/documents.js';
import { needsBrowser, openPage } from '../support/browser.js';
import { onBehalfOf } from '../support/data-router.js';
import { Topic } from '../support/message-router.js';
import { startServer } from '../support/server.js';

const server = await startServer(file);

test('every document is served, pointing at this server', async () => {
  for (const name of [
    'dr-provisioning',
    'dr-publishing',
    'mr-events',
    'aaf-authz',
    'session-keys',
    'bus-controller',
    'config-binding',
    'operations',
  ]) {
    assert.deepEqual(await server.getJson(`/openapi/${name}.json`), {
      ...documents.get(name),
      servers: [{ url: server.url }],
    });
  }
});

test('"Try it out" creates a feed and publishes an event, with nothing from elsewhere', needsBrowser, async (t) => {
  const { page, problems } = await openPage(t);
  await page.goto(`${server.url}/docs`);

  async function tryOut(title, operationId) {
    await page.locator('#select').selectOption({ label: title });
    const operation = page.locator(`[id$="-${operationId}"]`);
    await operation.locator('.opblock-summary-control').click();
    await operation.getByRole('button', { name: 'Try it out' }).click();
    await operation.getByRole('button', { name: 'Execute' }).click();
    return operation.locator('.live-responses-table tbody .response-col_status').innerText();
  }
  assert.equal(await tryOut('Data Router provisioning', 'createFeed'), '201');
  assert.equal((await server.getJson('/feed/1', onBehalfOf('demo'))).name, 'counters');
  assert.equal(await tryOut('Message Router', 'publishEvents'), '200');
  assert.deepEqual(await new Topic(server, 'alarms').readAll(), ['{"cell":7,"state":"down"}']);
  assert.deepEqual(problems, []);
});
