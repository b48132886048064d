// A mixed load that writes down what was acknowledged, to check it later against what arrived.
import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { onEnd } from './cleanup.js';
import { createFeed, PUBLISHER } from './data-router.js';
import { createTopic, Topic } from './message-router.js';
import { seededRandom } from './random.js';
import { startSubscriber } from './subscriber.js';
import { eventually, together } from './waiting.js';

const MAX_REQUESTS_PER_WORKER = 100_000;
const PATIENCE_MS = 120_000;

/** Resolves to nothing if the server was away, frozen, or said that it is unavailable. Other replies must be right. */
export async function unlessAway(request) {
  try {
    const reply = await request;
    if (reply.status !== 503) return reply;
  } catch (error) {
    if (!/^(ECONN|EPIPE|ABORT_ERR)/.test(error.code)) throw error;
  }
  await delay(20);
  return undefined;
}

const repeated = (items) => items.length - new Set(items).size;

export class Ledger {
  /** The checksum of each acknowledged file, by publish id. */
  files = new Map();
  events = [];
  delivered = [];
  consumed = [];
  /** While it is set, the subscriber refuses files and the consumers do not poll. */
  #isBuildingBacklog = false;
  #running = true;

  /** `servers` share one storage. Each request goes to any of them, also to one that is down. */
  static async start(owner, servers, { seed = 1, pauseMs = 0, ackTimeoutMs = 10_000 } = {}) {
    const ledger = Object.assign(new Ledger(), { servers, pauseMs, ackTimeoutMs, random: seededRandom(seed) });
    ledger.subscriber = await startSubscriber(owner, (request) => {
      if (ledger.#isBuildingBacklog) return 503;
      ledger.delivered.push({ publishId: request.publishId, name: request.name, digest: hash('sha256', request.body) });
      ledger.subscriber.requests.length = 0;
      return 204;
    });
    ledger.feed = await createFeed(servers[0]);
    ledger.subscription = await ledger.feed.subscribe(ledger.subscriber.url);
    ledger.topic = await createTopic(servers[0]);
    await ledger.topic.consume('group');
    const roles = [ledger.#publishFile, ledger.#publishEvents, ledger.#consume];
    ledger.load = together(9, (worker) => ledger.#work(worker, roles[worker % 3]));
    ledger.load.catch(() => undefined);
    onEnd(owner, () => ledger.stop());
    return ledger;
  }

  /** Resolves once that many more files and events have been acknowledged, and have arrived. */
  async advance(count) {
    const sizes = () => [this.files.size, this.events.length, this.delivered.length, this.consumed.length];
    const before = sizes();
    const advanced = eventually(
      () => !this.#running || sizes().every((size, index) => size >= before[index] + count),
      PATIENCE_MS,
    );
    await Promise.race([advanced, this.load]);
  }

  /** Resolves once that many files and events wait. They go on piling up until the function that it gives is called. */
  async buildBacklog(count) {
    this.#isBuildingBacklog = true;
    const [files, events] = [this.files.size + count, this.events.length + count];
    await Promise.race([
      eventually(() => this.files.size >= files && this.events.length >= events, PATIENCE_MS),
      this.load,
    ]);
    return () => void (this.#isBuildingBacklog = false);
  }

  /** After a fault that is allowed to lose it, what has been acknowledged so far is no longer expected. */
  forgetAcknowledged() {
    this.files.clear();
    this.events.length = 0;
  }

  stop() {
    this.#running = false;
    return this.load;
  }

  /** Ends the load and fails if anything acknowledged is lost or damaged. Resolves to the counts of duplicates. */
  async settle() {
    await this.stop();
    const topic = new Topic(this.servers[0], this.topic.name);
    await eventually(async () => {
      await this.#consume(this.servers[0], 'last');
      return (await topic.group('group')).lag === 0;
    }, PATIENCE_MS);
    await eventually(async () => (await this.servers[0].countRows('deliveries')) === 0, PATIENCE_MS);

    const arrived = new Set(this.delivered.map(({ publishId, digest }) => `${publishId} ${digest}`));
    const missing = [...this.files].filter(([publishId, digest]) => !arrived.has(`${publishId} ${digest}`));
    assert.deepEqual(missing, [], 'acknowledged files did not arrive whole');
    const damaged = this.delivered.filter(({ name, digest }) => !name.endsWith(digest));
    assert.deepEqual(damaged, [], 'files arrived damaged');

    const stored = await topic.readAll();
    const [inLog, consumed] = [new Set(stored), new Set(this.consumed)];
    const lost = this.events.filter((event) => !inLog.has(event) || !consumed.has(event));
    assert.deepEqual(lost, [], 'acknowledged events were lost');
    const halves = stored.filter(
      (event) => !inLog.has(event.replace('first', 'second')) || !inLog.has(event.replace('second', 'first')),
    );
    assert.deepEqual(halves, [], 'a request was stored in part');
    assert.equal(repeated(stored), 0, 'events were stored twice');
    return { files: repeated(this.delivered.map(({ publishId }) => publishId)), events: repeated(this.consumed) };
  }

  async #work(worker, role) {
    for (let n = 0; this.#running && n < MAX_REQUESTS_PER_WORKER; n++) {
      await role.call(this, this.random.pick(this.servers), `${worker}-${n}`);
      if (this.pauseMs > 0) await delay(this.pauseMs);
    }
  }

  /** A caller gives up on a frozen node, and never learns what became of its request. */
  async #send(server, status, method, path, options) {
    const reply = await unlessAway(server.request(method, path, { ...options, signal: AbortSignal.timeout(4000) }));
    if (reply) assert.ok([status].flat().includes(reply.status), `${path} answered ${reply.status} ${reply.text}`);
    return reply;
  }

  async #publishFile(server, label) {
    const body = this.random.bytes(this.random.pick([2000, 2000, 2000, 20_000, 70_000, 600_000]));
    const digest = hash('sha256', body);
    const path = `/publish/${this.feed.id}/${label}-${digest}`;
    const reply = await this.#send(server, 204, 'PUT', path, { auth: PUBLISHER, body });
    if (!reply) return;
    assert.ok(!this.files.has(reply.headers['x-dmaap-dr-publish-id']), 'a publish id was given out twice');
    this.files.set(reply.headers['x-dmaap-dr-publish-id'], digest);
  }

  async #publishEvents(server, label) {
    const events = ['first', 'second'].map((half) => `${label} ${half}`);
    const options = { body: events.join('\n'), headers: { 'Content-Type': 'text/plain' } };
    if (await this.#send(server, 200, 'POST', `/events/${this.topic.name}`, options)) this.events.push(...events);
  }

  async #consume(server, label) {
    if (this.#isBuildingBacklog) return void (await delay(20));
    const { name, path } = this.topic;
    const poll = `/events/${name}/group/${label.split('-')[0]}?ack=manual&ackTimeout=${this.ackTimeoutMs}&timeout=200`;
    const reply = await this.#send(server, 200, 'GET', poll);
    if (!reply?.json.length) return;
    this.consumed.push(...reply.json);
    const ack = `${path}/groups/group/leases/${reply.headers['x-lease-id']}/ack`;
    for (const any of [this.random.pick(this.servers), server])
      if (await this.#send(any, [204, 409], 'POST', ack)) break;
  }
}
