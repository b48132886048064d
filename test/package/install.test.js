// Installs the package outside the checkout as a user would, which needs the npm registry.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import * as file from 'node:test';
import { test } from 'node:test';
import { directoryWith, temporaryDirectory } from '../support/cleanup.js';
import { send } from '../support/http.js';
import { ROOT, run, start } from '../support/processes.js';
import { startSubscriber } from '../support/subscriber.js';
import { compile } from '../support/typescript.js';

const scratch = temporaryDirectory(file);

// Each install would otherwise compile SQLite again, for minutes, where no prebuilt binary can be downloaded.
const sqlite = realpathSync(join(ROOT, 'node_modules/sqlite3'));
const { version } = JSON.parse(readFileSync(join(sqlite, 'package.json'), 'utf8'));
const prebuilt = join(scratch, `sqlite3-v${version}-napi-v6-${process.platform}-${process.arch}.tar.gz`);
const env = {
  npm_config_sqlite3_local_prebuilds: scratch,
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
};

async function output(cwd, command, ...args) {
  const { code, stdout, stderr } = await run(command, args, { cwd, env, timeout: 600_000 });
  assert.equal(code, 0, stdout + stderr);
  return stdout;
}

await output(sqlite, 'tar', 'czf', prebuilt, 'build/Release/node_sqlite3.node');

const PROGRAM = `
import { createClient, type OperationsSchemas } from 'trunkline/client';
const [url, password, subscriber = ''] = process.argv.slice(2);
const client = createClient({ url, user: 'admin', password });
const feed: OperationsSchemas['Feed'] = (await client.feeds.create({ body: { name: 'a', logins: [{ id: 'a', password: 'a' }] } })).data;
await client.subscriptions.create({ body: { feedId: feed.id, url: subscriber } });
await client.files.send({ feedId: feed.id, name: 'hello.txt', content: 'hello', asOperator: true });
await client.topics.create({ body: { name: 'alarms' } });
await client.events.send({ topic: 'alarms', events: [{ text: 'down' }] });
for await (const { events } of client.events.consume({ topic: 'alarms', group: 'pager', from: 'start' })) {
  console.log(events[0]?.text);
  break;
}
// @ts-expect-error The types know that a feed needs a name.
export const wrong = () => client.feeds.create({ body: { logins: [] } });
`;

const COMMONJS_PROGRAM = `
import { createClient } from 'trunkline/client';
void createClient({ url: process.argv[2] }).server.liveness().then(({ response }) => console.log(response.status));
`;

async function assertWorksWhenInstalledFrom(t, source) {
  const manifest = { type: 'module', private: true, allowScripts: { sqlite3: true } };
  const cwd = directoryWith(t, {
    'package.json': JSON.stringify(manifest),
    'program.ts': PROGRAM,
    'old.cts': COMMONJS_PROGRAM,
  });
  await output(cwd, 'npm', 'install', source);
  assert.ok(!existsSync(join(cwd, 'node_modules/typescript')));

  const server = start(t, join(cwd, 'node_modules/.bin/trunkline'), ['serve', '--port', '0'], { cwd });
  const [url] = await server.listening();
  for (const path of [
    '/docs',
    '/docs/swagger-ui-bundle.js',
    '/openapi/operations.json',
    '/console',
    '/console/app.js',
    '/console/style.css',
  ])
    assert.equal((await send(url, 'GET', path)).status, 200, path);

  await compile(cwd, ['--module', 'node16', 'program.ts', 'old.cts']);
  assert.equal(await output(cwd, process.execPath, 'old.cjs', url), '200\n');
  const [subscriber, password] = [
    await startSubscriber(t),
    readFileSync(join(cwd, 'data/admin-password'), 'utf8').trim(),
  ];
  assert.equal(await output(cwd, process.execPath, 'program.js', url, password, subscriber.url), 'down\n');
  assert.equal(String((await subscriber.waitForFile('hello.txt')).body), 'hello');
}

test('the tarball is lean, and runs the main job', async (t) => {
  const [packed] = JSON.parse(
    await output(ROOT, 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', scratch),
  );
  assert.deepEqual(
    packed.files.filter(({ path }) => !/^(bin\/|dist\/|package.json$|README.md$)/.test(path) || path.endsWith('.map')),
    [],
  );
  assert.ok(packed.size < 600_000, `It has ${packed.size} bytes.`);
  await assertWorksWhenInstalledFrom(t, join(scratch, packed.filename));
});

test('so does an install from a git URL', async (t) => {
  const repository = join(scratch, 'repository');
  mkdirSync(repository);
  const names = (await output(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
  for (const name of names.filter((one) => one && existsSync(join(ROOT, one))))
    cpSync(join(ROOT, name), join(repository, name));
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Test']])
    await output(repository, 'git', ...args);
  await assertWorksWhenInstalledFrom(t, `git+file://${repository}`);
});
