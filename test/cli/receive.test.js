import assert from 'node:assert/strict';
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { safeFileName } from '../../dist/src/data-router/receiver.js';
import { temporaryDirectory } from '../support/cleanup.js';
import { send } from '../support/http.js';
import { startTrunkline } from '../support/processes.js';
import { holds } from '../support/properties.js';
import { assertStatus } from '../support/server.js';

async function startReceiver(t, args = [], env = {}) {
  const parent = temporaryDirectory(t);
  const inbox = join(parent, 'inbox');
  const [url] = await startTrunkline(t, ['receive', inbox, '--port', '0', ...args], { env }).listening();
  return { parent, inbox, url };
}

test('it saves what is delivered, and removes what is retracted', async (t) => {
  const { inbox, url } = await startReceiver(t);
  assertStatus(await send(url, 'PUT', '/in/Z%C3%BCrich%201+1.csv?day=1', { body: 'a,b' }), 204);
  assert.equal(readFileSync(join(inbox, 'Zürich 1+1.csv'), 'utf8'), 'a,b');
  assertStatus(await send(url, 'DELETE', '/in/Z%C3%BCrich%201+1.csv'), 204);
  assert.deepEqual(readdirSync(inbox), []);
});

test('no name leads out of the directory, and a link in it is not followed', async (t) => {
  const { parent, inbox, url } = await startReceiver(t);
  writeFileSync(join(parent, 'outside'), 'untouched');
  symlinkSync(join(parent, 'outside'), join(inbox, 'link'));
  const names = ['..', '..%2Foutside', '..%5Coutside', '.hidden', 'a%00b', 'x'.repeat(1000), 'link'];
  for (const name of names) assertStatus(await send(url, 'PUT', `/${name}`, { body: 'x' }), 204);
  assert.equal(readdirSync(inbox).length, names.length);
  assert.deepEqual(readdirSync(parent), ['inbox', 'outside']);
  assert.equal(readFileSync(join(parent, 'outside'), 'utf8'), 'untouched');
});

test('different names stay different, and all are plain', () => {
  const name = fc.string({ unit: fc.constantFrom(...'./\\%2Ee \n-é'), minLength: 1, maxLength: 4 });
  holds(
    fc.property(name, name, (first, second) => {
      assert.doesNotMatch(safeFileName(first), /^[.-]|[/\\\n]/);
      assert.equal(safeFileName(first) === safeFileName(second), first === second);
    }),
  );
});

test('with --user it takes only that login', async (t) => {
  const { inbox, url } = await startReceiver(t, ['--user', 'reader'], { TRUNKLINE_PASSWORD: 'secret' });
  assertStatus(await send(url, 'PUT', '/a', { body: 'x', auth: ['reader', 'wrong'] }), 401);
  assertStatus(await send(url, 'PUT', '/b', { body: 'x', auth: ['reader', 'secret'] }), 204);
  assert.deepEqual(readdirSync(inbox), ['b']);
});
