// Feeds and subscriptions as an operator manages them, through /api/v1.
import { createFeed } from './data-router.js';
import { ADMIN } from './server.js';
import { startSubscriber } from './subscriber.js';
import { eventually } from './waiting.js';

class OperatedSubscription {
  constructor(root, id) {
    Object.assign(this, { root, id, path: `/api/v1/subscriptions/${id}` });
  }

  report() {
    return this.root.getJson(this.path);
  }

  async edit(json) {
    return (await this.root.expect(200, 'PATCH', this.path, { json })).json;
  }

  async deadLetters() {
    return (await this.root.getJson(`${this.path}/dead-letters?limit=500`)).items;
  }

  async waitingFiles() {
    return (await this.root.getJson(`${this.path}/waiting?limit=500`)).items;
  }

  async replay(json) {
    return (await this.root.expect(202, 'POST', `${this.path}/replay`, { json })).json.count;
  }

  /** Resolves to its report. Nothing more will be sent then for what was published so far. */
  drained(patienceMs) {
    return eventually(async () => {
      const report = await this.report();
      return report.waiting === 0 && !report.replaying && report;
    }, patienceMs);
  }
}

export const operate = (server, id) => new OperatedSubscription(server.as({ auth: ADMIN }), id);

export async function subscribe(feed, url, fields) {
  const options = { auth: ADMIN, json: { feedId: feed.id, url, ...fields } };
  return operate(feed.server, (await feed.server.expect(201, 'POST', '/api/v1/subscriptions', options)).json.id);
}

export const editFeed = async (feed, json) =>
  (await feed.server.expect(200, 'PATCH', `/api/v1/feeds/${feed.id}`, { auth: ADMIN, json })).json;

export async function feedThatKeeps(server, keep = { maxAgeMs: 3_600_000 }) {
  const feed = await createFeed(server);
  await editFeed(feed, { keep });
  return feed;
}

export async function operatedFeed(owner, server, { answer, ...fields } = {}) {
  const [feed, subscriber] = await Promise.all([createFeed(server), startSubscriber(owner, answer)]);
  return { feed, subscriber, subscription: await subscribe(feed, `${subscriber.url}/in`, fields) };
}

/** Publishes the names in order, several at a time. */
export async function publishMany(feed, names, body = 'content') {
  const ids = [];
  let next = 0;
  const work = async () => {
    for (let index = next++; index < names.length; index = next++) ids[index] = await feed.publish(names[index], body);
  };
  await Promise.all(Array.from({ length: 16 }, work));
  return ids;
}
