// Pushes, mirrors, filters and dead letters of events at ten times their usual size.
import { Group } from '../../support/groups.js';
import { serve } from '../../support/http.js';
import { createPush, QUICK_RETRIES } from '../../support/push.js';
import { ADMIN, startServer } from '../../support/server.js';
import { eventually, times } from '../../support/waiting.js';
import { compareGrowth, each, idling, inTurn } from '../growth.js';

const PATIENCE_MS = 300_000;
const plainEvent = (n) => ({ data: { n } });

/** An endpoint that answers each request with `statusOf` it, and counts those that it accepts. */
async function startEndpoint(owner, statusOf = () => 204) {
  let accepted = 0;
  const { url } = await serve(owner, (req, res) => {
    const status = statusOf(req);
    if (status === 204) accepted++;
    req.resume().on('end', () => res.writeHead(status).end());
  });
  /** Resolves to `count` once that many more requests have been accepted. */
  async function after(count, work) {
    const wanted = accepted + count;
    await work();
    await eventually(() => accepted >= wanted, PATIENCE_MS);
    return count;
  }
  return { url, after };
}

async function topicWith(root, count, eventOf = plainEvent, name = 'events') {
  await root.create('topics', { name });
  await root.publish(name, count, eventOf);
  return name;
}

/** Makes a push from the topic's start, waits for `outcome`, and deletes it. */
async function pushAll(root, fields, outcome) {
  const push = await createPush(root, { from: 'start', ...fields });
  const count = await outcome(push);
  await root.expect(204, 'DELETE', push.path);
  return count;
}

async function pushes(root, size, owner) {
  const endpoint = await startEndpoint(owner);
  await each(size, async (n) =>
    createPush(root, { topic: await topicWith(root, 0, plainEvent, `topic${n}`), url: endpoint.url }),
  );
  return {
    'an event for one': () => endpoint.after(100, () => inTurn(100, (n) => root.publish(`topic${n}`, 1, plainEvent))),
    'a page of the list': () => inTurn(5, () => root.getJson('/api/v1/pushes?limit=50')),
    'an idle second of each': idling(2, size),
  };
}

const backlogOf = (eventOf) => async (root, size, owner) => {
  const endpoint = await startEndpoint(owner);
  const fields = { topic: await topicWith(root, size, eventOf), url: endpoint.url };
  const pushOnce = () =>
    pushAll(root, { ...fields, paused: true }, (push) => endpoint.after(size, () => push.edit({ paused: false })));
  return { 'a pushed event': pushOnce };
};

/** One event of each of `size` keys is refused and waits for its retry, while another key flows. */
async function failingKeys(root, size, owner) {
  // Refusals in a row would count as an outage of the endpoint, so an accepted event follows each.
  const endpoint = await startEndpoint(owner, ({ headers }) => (headers['trunkline-key'] === 'good' ? 204 : 500));
  const topic = await topicWith(root, 0);
  const goodEvent = () => ({ key: 'good', text: 'event' });
  await createPush(root, { topic, url: endpoint.url, concurrency: 1 });
  await endpoint.after(size, () =>
    root.publish(topic, 2 * size, (n) => (n % 2 ? goodEvent() : { key: `key${n}`, text: 'event' })),
  );
  return { "another key's event": () => endpoint.after(500, () => root.publish(topic, 500, goodEvent)) };
}

async function pushDeadLetters(root, size, owner) {
  const endpoint = await startEndpoint(owner, () => 422);
  const push = await createPush(root, { topic: await topicWith(root, size), url: endpoint.url, from: 'start' });
  const givenUp = () => push.reaches({ waiting: 0, deadLetters: size }, PATIENCE_MS);
  await givenUp();
  return {
    'sending one again': () =>
      push
        .post(200, 'dead-letters/redeliver')
        .then(givenUp)
        .then(() => size),
    'a page of the list': () => inTurn(10, () => root.getJson(`${push.path}/dead-letters?limit=100`)),
  };
}

async function groupDeadLetters(root, size) {
  const group = new Group(root, await topicWith(root, size));
  await group.moveTo({ to: 'start' });
  await group.limit(1);
  // An event is only given up once it has failed alone.
  async function failAll(count) {
    await each(count, async () => (await group.poll({ limit: 1, waitMs: 10_000 })).release());
    return count;
  }
  await failAll(size);
  return {
    'sending one again, which fails': async () => {
      await inTurn(30, (offset) => root.expect(204, 'POST', `${group.path}/dead-letters/${offset}/redeliver`));
      return failAll(30);
    },
    'a page of the list': () => inTurn(10, () => root.getJson(`${group.path}/dead-letters?limit=100`)),
  };
}

async function mirrors(root, size, owner) {
  const target = (await startServer(owner)).as({ auth: ADMIN });
  const names = times(size, (n) => `topic${n}`);
  await each(size, async (n) => {
    await target.expect(201, 'POST', '/api/v1/topics', { json: { name: names[n] } });
    const topic = await topicWith(root, 0, plainEvent, names[n]);
    await createPush(root, { topic, url: target.url, format: 'mirror', user: ADMIN[0], password: ADMIN[1] });
  });
  let sent = 0;
  return {
    async 'a mirrored event'() {
      sent += 200;
      await each(size, (n) => root.publish(names[n], 200, plainEvent));
      for (const name of names)
        await eventually(async () => (await target.getJson(`/api/v1/topics/${name}`)).endOffset === sent, PATIENCE_MS);
      return 200 * size;
    },
  };
}

async function filteredPushes(root, size, owner) {
  const endpoint = await startEndpoint(owner);
  const topic = await topicWith(root, 0);
  await each(size, (n) =>
    createPush(root, { topic, url: endpoint.url, filter: JSON.stringify({ class: 'Equals', field: 'n', value: n }) }),
  );
  return {
    'an event, for each': async () =>
      size * (await endpoint.after(500, () => root.publish(topic, 500, (n) => plainEvent(n % size)))),
  };
}

async function filterValues(root, size) {
  const group = new Group(root, await topicWith(root, 10_000));
  const filter = { class: 'OneOf', field: 'n', values: times(size, (n) => 9999 + n) };
  return {
    async 'an event that is passed over'() {
      await group.moveTo({ to: 'start' });
      await (
        await eventually(async () => group.poll({ filter, waitMs: 10_000 }).then((batch) => batch.lease && batch))
      ).ack();
      return 10_000;
    },
  };
}

export const run = (plan) =>
  compareGrowth(plan, {
    pushes: { usual: 100, fill: pushes },
    'events behind': { usual: 2000, fill: backlogOf((n) => ({ key: `key${n % 100}`, text: 'event' })) },
    keys: { usual: 2000, fill: backlogOf((n) => ({ key: `key${n}`, text: 'event' })) },
    'failing keys': { usual: 200, options: { 'delivery-retry-initial': '1h' }, fill: failingKeys },
    "push's dead letters": { usual: 500, options: QUICK_RETRIES, fill: pushDeadLetters },
    "group's dead letters": { usual: 300, fill: groupDeadLetters },
    mirrors: { usual: 10, fill: mirrors },
    'filtered pushes': { usual: 10, fill: filteredPushes },
    'values in a filter': { usual: 100, fill: filterValues },
  });
