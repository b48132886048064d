// Makes clients from a running server's document with other people's generators, as a new user would. The generators
// are large, so project/ installs them apart from our own dependencies, which needs the npm registry.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import * as file from 'node:test';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { temporaryDirectory } from '../support/cleanup.js';
import { basic } from '../support/http.js';
import { run } from '../support/processes.js';
import { ADMIN, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';

const cwd = temporaryDirectory(file);
const server = await startServer(file, { auth: 'aaf' });
const admin = server.as({ auth: ADMIN });

async function succeed(command, ...args) {
  const { code, stdout, stderr } = await run(command, args, {
    cwd,
    env: { TRUNKLINE_URL: server.url },
    timeout: 300_000,
  });
  assert.equal(code, 0, stdout + stderr);
}

const tool = (name) => join(cwd, 'node_modules/.bin', name);

cpSync(new URL('project', import.meta.url), cwd, { recursive: true });
await succeed('npm', 'ci', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund');

const documentUrl = `${server.url}/openapi.json`;
// Without this, a request would have to give every field that has a default.
const optionalDefaults = '--default-non-nullable=false';
await succeed(tool('openapi-typescript'), documentUrl, optionalDefaults, '--output', 'generated/openapi-typescript.ts');
await succeed(tool('openapi-ts'), '--input', documentUrl, '--output', 'generated/hey-api');
await succeed(tool('orval'));

/** Hey API's imports have no extensions, as is usual for code that a bundler reads. */
async function load(source) {
  const outfile = join(cwd, 'built', `${source}.js`);
  const options = { bundle: true, format: 'esm', platform: 'node', packages: 'external' };
  await build({ ...options, entryPoints: [join(cwd, `${source}.ts`)], outfile });
  return import(pathToFileURL(outfile));
}

test('the generated clients, and the programs that use them, compile strictly', () => succeed(tool('tsc')));

for (const name of ['openapi-fetch', 'hey-api', 'orval', 'orval-fetch']) {
  test(`${name}: a feed, a subscription, a binary file, events and their acknowledgement`, async (t) => {
    const subscriber = await startSubscriber(t);
    const content = randomBytes(300_000);
    const [user, password] = ADMIN;
    const { runFlow } = await load(`with-${name}`);
    const setup = { url: server.url, user, password, name, subscriberUrl: subscriber.url, file: new Blob([content]) };
    const { publishId, events, errorCode } = await runFlow(setup);

    const delivered = await subscriber.waitForFile(name);
    assert.ok(delivered.body.equals(content), `${delivered.body.length} other bytes arrived.`);
    assert.equal(delivered.publishId, publishId);
    assert.deepEqual(
      events.map(({ data, text }) => data ?? text),
      [{ cell: 7 }, 'größe'],
    );
    assert.equal((await admin.getJson(`/api/v1/topics/${name}/groups/readers`)).lag, 0);
    assert.equal(errorCode, 'not_found');
  });
}

test("orval's fetch client still sends {} in place of a file, as docs/sdk.md warns", async (t) => {
  const subscriber = await startSubscriber(t);
  const api = await load('generated/orval-fetch');
  const options = { headers: { Authorization: basic(...ADMIN) } };
  const { data: feed } = await api.addFeed({ name: 'lost', logins: [{ id: 'me', password: 'secret' }] }, options);
  await api.addSubscription({ feedId: feed.id, url: subscriber.url }, options);
  await api.publishAsOperator(feed.id, 'lost', new Blob(['content']), options);
  assert.equal(String((await subscriber.waitForFile('lost')).body), '{}');
});
