import assert from 'node:assert/strict';
import { join } from 'node:path';
import { findOperation } from '../../contracts/documents.js';
import { replyProblems } from '../../contracts/reply-check.js';
import { temporaryDirectory } from './cleanup.js';
import { open, send } from './http.js';
import { BIN, runTrunkline, start, toFlags } from './processes.js';
import { newStorage, storedBodies, tablesOf, withDatabase } from './tiers.js';
import { eventually } from './waiting.js';

/** `TEST_WORKERS=2` runs any test file's servers with that many workers. */
export const WORKERS = Number(process.env.TEST_WORKERS ?? 1);

export const ADMIN = ['admin@trunkline.local', 'admin-password-1'];

/** Fails unless the reply is one that the OpenAPI document declares for the request. */
function assertDeclared(method, path, reply) {
  const operation = findOperation(method, path);
  const problems = operation ? replyProblems(operation, reply) : [];
  assert.deepEqual(problems, [], `${method} ${path} answered ${reply.status} ${reply.text.slice(0, 300)}: ${problems}`);
}

export function assertStatus(reply, status, pattern) {
  assert.equal(reply.status, status, `Expected ${status}, got ${reply.status}: ${reply.text.slice(0, 500)}`);
  if (pattern) assert.match(reply.text, pattern);
  return reply;
}

/** A real `trunkline serve`, on a free port and a fresh data directory. */
export class TestServer {
  /** A command that runs the server as its own process, such as a tracer. */
  launcher = [];
  /** The program, which may be that of another checkout. */
  bin = BIN;
  crashes = 0;

  constructor(owner, options, env) {
    this.owner = owner;
    this.options = { port: 0, data: join(temporaryDirectory(owner), 'data'), 'min-free-disk': 0, ...options };
    this.env = { TRUNKLINE_ADMIN_PASSWORD: ADMIN[1], ...env };
  }

  /** Also after a stop, with any options changed. The port is a new one. */
  async start(changedOptions) {
    Object.assign(this.options, changedOptions);
    const flags = toFlags({ ...(WORKERS > 1 && this.bin === BIN && { workers: WORKERS }), ...this.options });
    const [command, ...args] = [...this.launcher, process.execPath, this.bin, 'serve', ...flags];
    this.process = start(this.owner, command, args, { env: this.env });
    this.urls = await this.process.listening(
      [this.options['tls-only'] ? [] : this.options.port, this.options['tls-port'] ?? []].flat().length,
    );
    this.url = this.urls[0];
    return this;
  }

  stop() {
    return this.process.stop();
  }

  kill() {
    return this.process.stop('SIGKILL');
  }

  /** The process id of each worker's latest start, by its number. It needs the log level info or debug. */
  get workerPids() {
    const starts = this.logs.filter(({ msg }) => msg === 'a worker has started');
    return new Map(starts.map(({ worker, pid }) => [worker, pid]));
  }

  /** Of all its processes. */
  get pids() {
    return [this.process.child.pid, ...this.workerPids.values()];
  }

  /** Resolves once its replacement is serving. */
  async killWorker(number, signal = 'SIGKILL') {
    const pid = this.workerPids.get(number);
    process.kill(pid, signal);
    await eventually(() => this.workerPids.get(number) !== pid, 60_000);
  }

  /** A SIGKILL, and a new start. With workers, two kills in three hit only one of them, and they take turns. */
  async crash() {
    const count = this.workerPids.size;
    if (count > 0 && ++this.crashes % 3 !== 0) return this.killWorker(1 + (this.crashes % count));
    await this.kill();
    await this.start();
  }

  async restart(changedOptions) {
    await this.stop();
    await this.start(changedOptions);
  }

  get logs() {
    return this.process.stderr
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  }

  async request(method, path, options) {
    const reply = await send(this.url, method, path, options);
    assertDeclared(method, path, reply);
    return reply;
  }

  /** The same server, for a caller whose requests carry these options unless they have their own. */
  as(defaults) {
    const withDefaults = (options = {}) => ({
      ...defaults,
      ...options,
      headers: { ...defaults.headers, ...options.headers },
    });
    return Object.assign(Object.create(this), {
      request: (method, path, options) => this.request(method, path, withDefaults(options)),
      open: (method, path, options) => this.open(method, path, withDefaults(options)),
    });
  }

  /** A request that must be answered with `status`. */
  async expect(status, method, path, options) {
    return assertStatus(await this.request(method, path, options), status);
  }

  async getJson(path, options) {
    return (await this.expect(200, 'GET', path, options)).json;
  }

  open(method, path, options) {
    return open(this.url, method, path, options);
  }

  /** Runs a command against this server, as the super-user. */
  command(args, { env, ...options } = {}) {
    return runTrunkline(args, {
      ...options,
      env: { TRUNKLINE_URL: this.url, TRUNKLINE_USER: ADMIN[0], TRUNKLINE_PASSWORD: ADMIN[1], ...env },
    });
  }

  /** A command that must succeed. Resolves to its output, read as JSON if it is. */
  async output(args, options) {
    const { code, stdout, stderr } = await this.command(args, options);
    assert.equal(code, 0, stderr);
    return /^[[{]/.test(stdout) ? JSON.parse(stdout) : stdout;
  }

  /** Looks at storage directly, for what no route shows. */
  withDatabase(work) {
    return withDatabase(this.options, work);
  }

  countRows(table, where = {}) {
    return this.withDatabase(async (db) => Number((await db(table).where(where).count({ rows: '*' }))[0].rows));
  }

  /** Every stored row, but those that change by themselves. */
  snapshot() {
    return this.withDatabase(async (db) => {
      const tables = await tablesOf(db);
      const contents = {};
      for (const table of tables.filter(
        (name) => !['delivery_leases', 'push_leases', 'node_keys', 'write_probe'].includes(name),
      ))
        contents[table] = (await db(table)).map((row) => JSON.stringify(row)).sort();
      return contents;
    });
  }

  storedBodies() {
    return storedBodies(this.options);
  }
}

/** On new storage of the tier under test, unless `options` names a database or a data directory. */
export async function startServer(owner, options = {}, env = {}) {
  const storage = 'database' in options || 'data' in options ? {} : await newStorage(owner);
  if (!process.env.TEST_AUTH) return new TestServer(owner, { ...storage, ...options }, env).start();
  // The contract scenarios also run with authentication on, and then make what they need as the super-user.
  const server = await new TestServer(owner, { ...storage, auth: process.env.TEST_AUTH, ...options }, env).start();
  return server.as({ auth: ADMIN, headers: { 'X-EXCLUDE-AAF': 'true' } });
}
