// Installs the package outside the checkout as a user would, which needs the npm registry.
import assert from 'node:assert/strict';
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import * as file from 'node:test';
import { test } from 'node:test';
import { directoryWith, temporaryDirectory } from '../support/cleanup.js';
import { send } from '../support/http.js';
import { BIN, ROOT, run, start } from '../support/processes.js';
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

async function outputWith(moreEnv, cwd, command, ...args) {
  const { code, stdout, stderr } = await run(command, args, { cwd, env: { ...env, ...moreEnv }, timeout: 600_000 });
  assert.equal(code, 0, stdout + stderr);
  return stdout;
}

const output = (...args) => outputWith({}, ...args);

await output(sqlite, 'tar', 'czf', prebuilt, 'build/Release/node_sqlite3.node');

const program = (name) => `
import { createClient, type OperationsSchemas } from '${name}';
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

const commonJsProgram = (name) => `
import { createClient } from '${name}';
void createClient({ url: process.argv[2] }).server.liveness().then(({ response }) => console.log(response.status));
`;

/** Starts an installed command as the server, and resolves to its URL and the directory that it runs in. */
async function startInstalled(t, command) {
  const cwd = temporaryDirectory(t);
  const [url] = await start(t, command, ['serve', '--port', '0'], { cwd }).listening();
  return { url, cwd };
}

/** Compiles and runs programs in `cwd` that import the SDK as `name`. */
async function assertSdkWorks(t, cwd, name, server) {
  writeFileSync(join(cwd, 'program.ts'), program(name));
  writeFileSync(join(cwd, 'old.cts'), commonJsProgram(name));
  await compile(cwd, ['--module', 'node16', 'program.ts', 'old.cts']);
  assert.equal(await output(cwd, process.execPath, 'old.cjs', server.url), '200\n');
  const subscriber = await startSubscriber(t);
  const password = readFileSync(join(server.cwd, 'data/admin-password'), 'utf8').trim();
  assert.equal(await output(cwd, process.execPath, 'program.js', server.url, password, subscriber.url), 'down\n');
  assert.equal(String((await subscriber.waitForFile('hello.txt')).body), 'hello');
}

const newProject = (t) => directoryWith(t, { 'package.json': JSON.stringify({ type: 'module', private: true }) });

const PAGES = [
  '/docs',
  '/docs/swagger-ui-bundle.js',
  '/openapi/operations.json',
  '/console',
  '/console/app.js',
  '/console/style.css',
];

/** Resolves to the directory of the installed package, and the server that it runs. */
async function assertWorksWhenInstalledFrom(t, source) {
  const prefix = temporaryDirectory(t);
  await outputWith({ npm_config_prefix: prefix }, temporaryDirectory(t), 'npm', 'install', '-g', source);
  const [command, installed] = [join(prefix, 'bin/trunkline'), join(prefix, 'lib/node_modules/trunkline')];
  assert.ok(lstatSync(installed).isDirectory());
  assert.ok(!existsSync(join(installed, 'node_modules/typescript')));

  const server = await startInstalled(t, command);
  for (const path of PAGES) assert.equal((await send(server.url, 'GET', path)).status, 200, path);
  const subscriber = await startSubscriber(t);
  const trunkline = (...args) => outputWith({ TRUNKLINE_URL: server.url }, server.cwd, command, ...args);
  writeFileSync(join(server.cwd, 'day1.csv'), 'cell,drops\n');
  await trunkline('feed', 'create', 'counters');
  await trunkline('sub', 'create', 'counters', subscriber.url);
  await trunkline('publish', 'counters', 'day1.csv');
  assert.equal(String((await subscriber.waitForFile('day1.csv')).body), 'cell,drops\n');

  const project = newProject(t);
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(installed, join(project, 'node_modules/trunkline'));
  await assertSdkWorks(t, project, 'trunkline/client', server);
  return installed;
}

/** The files of this checkout as they are now, committed to a new repository. */
async function newRepository() {
  const repository = join(scratch, 'repository');
  mkdirSync(repository);
  const names = (await output(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
  for (const name of names.filter((one) => one && one !== 'node_modules' && existsSync(join(ROOT, one))))
    cpSync(join(ROOT, name), join(repository, name));
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Test']])
    await output(repository, 'git', ...args);
  return repository;
}

const PACKING = ['--json', '--ignore-scripts', '--pack-destination', scratch];

test('the tarball is lean, installs globally and runs the main job, and its README has no dead link', async (t) => {
  const [packed] = JSON.parse(await output(ROOT, 'npm', 'pack', ...PACKING));
  const expected = /^((bin|dist|docs|deploy|node_modules\/dot-properties)\/|package.json$|(README|CONTRIBUTING).md$)/;
  assert.deepEqual(
    packed.files.filter(({ path }) => !expected.test(path) || /\.map$|\/bundle\/cache\/|\/secrets\//.test(path)),
    [],
  );
  // About 1,400 kB, of which the bundled libraries are 350 kB, and the manual and its picture over 200 kB.
  assert.ok(packed.size < 1_500_000, `It has ${packed.size} bytes.`);
  const installed = await assertWorksWhenInstalledFrom(t, join(scratch, packed.filename));
  // What else a user downloads: about 100 packages.
  const { length } = (await output(installed, 'npm', 'ls', '--all', '--parseable', '--omit=dev')).trim().split('\n');
  assert.ok(length <= 110, `It installs ${length} packages.`);
  const licenses = readFileSync(join(installed, 'dist/bundle/LICENSES.txt'), 'utf8');
  for (const name of ['koa', 'knex', 'lodash']) assert.match(licenses, new RegExp(`^== ${name} \\d.*\n\n.`, 'm'));
  for (const [, target] of readFileSync(join(installed, 'README.md'), 'utf8').matchAll(/\]\((?!http|#)([^)#]+)/g))
    assert.ok(existsSync(join(installed, target)), target);
});

test('a git URL installs globally, and runs the main job', async (t) => {
  await assertWorksWhenInstalledFrom(t, `git+file://${await newRepository()}`);
});

test('the SDK installs by itself, with no dependency and no install script', async (t) => {
  const [packed] = JSON.parse(await output(ROOT, process.execPath, 'scripts/pack-client.js', ...PACKING));
  const project = newProject(t);
  await output(project, 'npm', 'install', '--offline', join(scratch, packed.filename));
  assert.deepEqual(
    readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.')),
    ['trunkline-client'],
  );
  await assertSdkWorks(t, project, 'trunkline-client', await startInstalled(t, BIN));
});

test('a Node.js outside `engines` is named', async (t) => {
  const { engines } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  assert.equal(engines.node, '^20.19.0 || >=22.2.0');
  const versions = {
    '20.18.3': true,
    '20.19.0': false,
    '21.7.3': true,
    '22.1.0': true,
    '22.2.0': false,
    '24.0.0': false,
  };
  for (const [value, isNamed] of Object.entries(versions)) {
    const cwd = directoryWith(t, {
      'as.cjs': `Object.defineProperty(process.versions, 'node', { value: '${value}' });`,
    });
    const { stderr } = await run(process.execPath, ['--require', './as.cjs', BIN, '--version'], { cwd });
    assert.equal(stderr.includes(`this is Node.js ${value}`), isNamed, value);
  }
});
