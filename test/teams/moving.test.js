import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Administrator, PASSWORD } from '../support/aaf.js';
import { createFeed, PUBLISHER } from '../support/data-router.js';
import { ADMIN, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';

const SHOP = 'org.example.shop';
const BILLING = 'org.example.billing';

test('a server moves from aaf to teams, and the dry run names just what would stop', async (t) => {
  const server = await startServer(t, { auth: 'aaf' });
  const admin = new Administrator(server);
  const root = admin.server;
  const as = (id) => server.as({ auth: [id, PASSWORD], headers: { 'X-EXCLUDE-AAF': 'true' } });
  const [ann, bob] = ['ann@shop.example.org', 'bob@billing.example.org'];
  for (const [ns, id] of [
    [SHOP, ann],
    [BILLING, bob],
  ]) {
    await admin.namespace(ns, { admin: [id] });
    await admin.post('/authn/cred', { id, password: PASSWORD });
  }
  // There is no namespace org.onap yet.
  await admin.role(`${SHOP}.events`, [`org.onap.dmaap.mr.topic|:topic.${SHOP}.*|pub,sub`], [ann, bob]);
  const topic = `${SHOP}.orders`;
  await as(ann).expect(200, 'POST', `/events/${topic}`, { body: 'first' });
  await as(ann).expect(200, 'GET', `/events/${topic}/packing/1?timeout=0`);

  const feed = await createFeed(as(ann), { name: 'orders' });
  const subscriber = await startSubscriber(t);
  const ofBilling = await Object.assign(Object.create(feed), { server: as(bob) }).subscribe(
    `${subscriber.url}/billing`,
  );
  const leftAlone = await Object.assign(Object.create(feed), { server: as(bob) }).subscribe(`${subscriber.url}/other`);
  const shown = await server.command(['feed', 'show', 'orders']);
  assert.match(shown.stderr, /warning: Every identity may subscribe to this feed/);

  const adopt = async (team, json, query = '') =>
    (await root.expect(200, 'POST', `/api/v1/teams/${team}/adopt${query}`, { json })).json;
  const before = await server.snapshot();
  const trial = await adopt(SHOP, { related: true }, '?dryRun=true');
  assert.deepEqual(await server.snapshot(), before);
  assert.deepEqual(await adopt(SHOP, { related: true }), trial);
  assert.deepEqual(
    trial.adopted.map(({ kind, name }) => `${kind} ${name}`),
    ['feed orders', `topic ${topic}`, `group ${topic}/packing`],
  );
  await adopt(BILLING, { subscriptions: [ofBilling.id] });

  const { wouldStop, withoutTeam } = await server.output(['team', 'adopt', '--dry-run', '--json']);
  assert.deepEqual(withoutTeam, { subscription: 1 });
  assert.match(await server.output(['team', 'adopt', '--dry-run']), /To list them: .* --all --dry-run/);
  assert.deepEqual(
    wouldStop.map(({ remedy }) => remedy),
    [
      `trunkline share feed orders --with ${BILLING} --can subscribe`,
      `trunkline share topic ${topic} --with ${bob} --can publish`,
      `trunkline share topic ${topic} --with ${bob} --can subscribe`,
    ],
  );
  const mended = await server.command(wouldStop[2].remedy.split(' ').slice(1));
  assert.match(mended.stderr, /only takes effect with --auth teams/);

  await server.restart({ auth: 'teams' });
  await server.expect(204, 'PUT', `/publish/${feed.id}/after`, { auth: PUBLISHER, body: 'content' });
  assert.equal((await subscriber.waitForFile('after')).path, '/other/after');
  assert.equal((await as(bob).getJson(`/api/v1/subscriptions/${ofBilling.id}`)).health, 'revoked');
  await as(bob).expect(404, 'GET', `/api/v1/subscriptions/${leftAlone.id}`);
  await as(bob).expect(401, 'POST', `/events/${topic}`, { body: 'refused' });
  assert.deepEqual(await as(bob).getJson(`/events/${topic}/invoicing/1?timeout=0&from=start`), ['first']);
  await as(bob).expect(403, 'GET', `/events/${topic}/packing/1?timeout=0`);
  await as(ann).expect(403, 'POST', `/api/v1/teams/${SHOP}/adopt`, { json: { all: true } });

  await server.restart({ auth: 'aaf' });
  await server.output(['feed', 'edit', 'orders', '--aaf-instance', 'shop']);
  const edited = await server.getJson(`/api/v1/feeds/${feed.id}`, { auth: ADMIN });
  assert.deepEqual([edited.aafInstance, edited.warnings], ['shop', undefined]);
  await root.expect(201, 'PUT', `/api/v1/feeds/${feed.id}/files/back`, { body: 'content' });
  await subscriber.waitForAccepted(3);
});

test('the dry run lists a component that has a team, and a subscription that the super-user made and gave away', async (t) => {
  const root = (await startServer(t)).as({ auth: ADMIN });
  const post = async (status, path, json) => (await root.expect(status, 'POST', `/api/v1/${path}`, { json })).json;
  for (const name of [SHOP, BILLING]) await post(201, 'teams', { name });
  assert.ok((await root.request('PUT', '/api/v1/components/collector', { json: { config: {} } })).status < 300);
  const feed = await post(201, 'feeds', { name: 'orders', logins: [{ id: 'a', password: 'b' }] });
  const { id } = await post(201, 'subscriptions', { feedId: feed.id, url: (await startSubscriber(t)).url });
  await post(200, `teams/${SHOP}/adopt`, { feeds: [feed.id], components: ['collector'] });
  await post(200, `teams/${BILLING}/adopt`, { subscriptions: [id] });

  const { wouldStop } = await root.output(['team', 'adopt', '--dry-run', '--json']);
  assert.deepEqual(
    wouldStop.map(({ kind, name }) => `${kind} ${name}`),
    [`subscription ${id}`, 'component collector'],
  );
});
