import { randomUUID } from 'node:crypto';
import { assertStatus } from './server.js';
import { startSubscriber } from './subscriber.js';
import { eventually } from './waiting.js';

export const PUBLISHER = ['collector', 'publish-secret'];
export const FAST_RETRIES = { 'delivery-retry-initial': '20ms', 'delivery-retry-max': '100ms' };

export const feedBody = (fields) => ({
  name: `feed-${randomUUID()}`,
  version: 'v1',
  authorization: {
    classification: 'unclassified',
    endpoint_ids: [{ id: PUBLISHER[0], password: PUBLISHER[1] }],
    endpoint_addrs: [],
  },
  ...fields,
});

export const subscriptionBody = (url, { delivery, ...fields } = {}) => ({
  delivery: { url, user: 'reader', password: 'delivery-secret', use100: false, ...delivery },
  metadataOnly: false,
  ...fields,
});

export const groupBody = (fields) => ({
  authid: 'operations',
  name: randomUUID(),
  description: '',
  classification: 'publisher',
  members: '[{"id":"member"}]',
  ...fields,
});

/** The options of a provisioning request by `caller`, with `json` as a body of the vendor type `type`. */
export const onBehalfOf = (caller, type, json, headers) => ({
  json,
  headers: {
    'X-DMAAP-DR-ON-BEHALF-OF': caller,
    'Content-Type': type && `application/vnd.dmaap-dr.${type}`,
    ...headers,
  },
});

export const idOf = ({ links }) => Number(links.self.split('/').at(-1));

class Subscription {
  constructor(server, shown) {
    Object.assign(this, { server, shown, id: idOf(shown), path: `/subs/${idOf(shown)}` });
  }

  async update({ delivery, ...fields }) {
    const body = { ...this.shown, ...fields, delivery: { ...this.shown.delivery, ...delivery } };
    this.shown = (await this.server.expect(200, 'PUT', this.path, onBehalfOf('owner', 'subscription', body))).json;
  }

  delete() {
    return this.server.expect(204, 'DELETE', this.path, onBehalfOf('owner'));
  }

  log(query = '') {
    return this.server.getJson(`/sublog/${this.id}?${query}`);
  }

  async waitForLog(query, count = 1) {
    await eventually(async () => (await this.log(query)).length >= count);
    return this.log(query);
  }

  /** Once this resolves, nothing more will be sent for what was published so far. */
  drained() {
    return eventually(async () => (await this.server.countRows('deliveries', { subscription_id: this.id })) === 0);
  }
}

class Feed {
  constructor(server, shown) {
    Object.assign(this, { server, shown, id: idOf(shown), path: `/feed/${idOf(shown)}` });
  }

  async update(fields) {
    const options = onBehalfOf('owner', 'feed', { ...this.shown, ...fields });
    this.shown = (await this.server.expect(200, 'PUT', this.path, options)).json;
  }

  async subscribe(url, fields) {
    const options = onBehalfOf('owner', 'subscription', subscriptionBody(url, fields));
    return new Subscription(
      this.server,
      (await this.server.expect(201, 'POST', `/subscribe/${this.id}`, options)).json,
    );
  }

  send(method, name, options) {
    return this.server.request(method, `/publish/${this.id}/${name}`, { auth: PUBLISHER, ...options });
  }

  /** Resolves to the publish id. */
  async publish(name, body = 'content', headers = {}) {
    return assertStatus(await this.send('PUT', name, { body, headers }), 204).headers['x-dmaap-dr-publish-id'];
  }

  async retract(name, headers) {
    return assertStatus(await this.send('DELETE', name, { headers }), 204).headers['x-dmaap-dr-publish-id'];
  }

  log(query = '') {
    return this.server.getJson(`/feedlog/${this.id}?${query}`);
  }
}

export async function createFeed(server, fields) {
  return new Feed(server, (await server.expect(201, 'POST', '/', onBehalfOf('owner', 'feed', feedBody(fields)))).json);
}

export async function feedWithSubscriber(owner, server, { answer, ...fields } = {}) {
  const [feed, subscriber] = await Promise.all([createFeed(server), startSubscriber(owner, answer)]);
  return { feed, subscriber, subscription: await feed.subscribe(`${subscriber.url}/in`, fields) };
}
