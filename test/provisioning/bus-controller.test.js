import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { Administrator } from '../support/aaf.js';
import { createFeed, onBehalfOf } from '../support/data-router.js';
import { CLOSED_URL } from '../support/http.js';
import { Topic } from '../support/message-router.js';
import { assertStatus, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';

const server = await startServer(file, { auth: 'aaf', 'topic-project': 'p.1' });
const admin = new Administrator(server);
const member = await admin.user();
const bus = async (status, method, route, json) => {
  const reply = await admin.server.expect(status, method, `/webapi/${route}`, { json });
  return status === 204 ? undefined : reply.json;
};
const at = { dcaeLocationName: 'loc00' };
const feedNamed = (feedName, fields) => ({
  feedName,
  feedVersion: 0,
  owner: 'dcaecm',
  asprClassification: 'unclassified',
  ...fields,
});
const topicNamed = (topicName, fields) => ({ topicName, topicDescription: 'd', owner: 'dcaecm', ...fields });

test('a call needs the permission for its segment and method', async () => {
  const reader = await admin.user('org.onap.dmaap-bc.api.feeds|mr|GET');
  await server.expect(401, 'GET', '/webapi/feeds');
  await reader.expect(200, 'GET', '/webapi/feeds');
  await reader.expect(403, 'GET', '/webapi/topics');
  await reader.expect(403, 'POST', '/webapi/feeds', { json: feedNamed('a') });
});

test("a feed is Data Router's own, and useExisting lists its publishers and subscribers as they were posted", async (t) => {
  const subscriber = await startSubscriber(t);
  const feed = await bus(200, 'POST', 'feeds/?useExisting=true', feedNamed('pm', { txenabled: false }));
  assert.match(feed.pubs[0].username, /^tmp_\w{15}$/);
  assert.deepEqual(
    [feed.feedVersion, feed.pubs[0].dcaeLocationName, feed.publishURL],
    ['0', 'san-francisco', `${server.url}/publish/${feed.feedId}`],
  );
  const publisher = await bus(201, 'POST', 'dr_pubs', { ...at, feedName: 'pm', username: 'u', userpwd: 'p' });
  const subscription = await bus(201, 'POST', 'dr_subs', {
    ...at,
    feedName: 'pm',
    deliveryURL: subscriber.url,
    username: 'r',
    userpwd: 's',
  });
  await bus(409, 'POST', 'feeds', feedNamed('pm'));
  const again = await bus(200, 'POST', 'feeds?useExisting=TRUE', feedNamed('pm', { feedDescription: 'ignored' }));
  assert.deepEqual([again.feedDescription, again.pubs[1], again.subs], ['', publisher, [subscription]]);

  const publish = () => server.request('PUT', `/publish/${feed.feedId}/a`, { auth: ['u', 'p'], body: 'x' });
  assertStatus(await publish(), 204);
  await subscriber.waitForFile('a');
  const shown = await admin.server.getJson(`/feed/${feed.feedId}`, onBehalfOf('dcaecm'));
  await admin.server.expect(200, 'PUT', `/feed/${feed.feedId}`, onBehalfOf('dcaecm', 'feed', shown));
  assert.equal((await bus(200, 'GET', `dr_pubs/${publisher.pubId}`)).dcaeLocationName, 'loc00');

  const twin = await bus(201, 'POST', 'dr_pubs', { ...at, feedId: Number(feed.feedId), username: 'u', userpwd: 'p' });
  await bus(204, 'DELETE', `dr_pubs/${publisher.pubId}`);
  assertStatus(await publish(), 204);
  await bus(204, 'DELETE', `dr_pubs/${twin.pubId}`);
  assertStatus(await publish(), 403);
  await bus(400, 'DELETE', `dr_pubs/${feed.pubs[0].pubId}`);

  await bus(204, 'DELETE', `feeds/${feed.feedId}`);
  await bus(404, 'GET', `dr_subs/${subscription.subId}`);
  await bus(200, 'POST', 'feeds', feedNamed('pm'));
});

test('feeds made in Data Router are listed, searched and changed here', async () => {
  const { id } = await createFeed(admin.server.as({ headers: { 'X-EXCLUDE-AAF': 'true' } }), {
    name: 'made-elsewhere',
  });
  const found = async (query) => (await bus(200, 'GET', `feeds?${query}`)).map(({ feedId }) => Number(feedId));
  for (const query of [
    'feedName=made-elsewhere&version=v1',
    'feedName=made&match=startsWith',
    'feedName=else&match=contains',
  ])
    assert.deepEqual(await found(query), [id]);
  assert.deepEqual(await found('feedName=made'), []);
  const changed = await bus(200, 'PUT', `feeds/${id}`, { feedName: 'ignored', suspended: true, formatUuid: 'f' });
  assert.deepEqual([changed.feedName, changed.suspended, changed.formatUuid], ['made-elsewhere', true, 'f']);
});

test('an error names its field, and a call that fails half way changes nothing', async () => {
  const { feedId } = await bus(200, 'POST', 'feeds', feedNamed('errors'));
  const before = await server.snapshot();
  for (const [route, body, fields] of [
    ['feeds', feedNamed('x', { owner: undefined }), 'owner'],
    ['dr_pubs', at, 'feedId'],
    ['dr_subs', { ...at, feedId }, 'deliveryURL'],
    ['dr_subs', { ...at, feedId, deliveryURL: CLOSED_URL.replace('http', 'ftp') }, 'deliveryURL'],
    ['topics', topicNamed('a b'), 'topicName'],
    ['topics', topicNamed('half', { clients: [{ ...at, action: ['pub'] }] }), 'clientRole'],
  ]) {
    assert.deepEqual({ ...(await bus(400, 'POST', route, body)), message: '' }, { code: 400, message: '', fields });
  }
  assert.deepEqual(await server.snapshot(), before);
});

test('a full name follows the style, and the URL the cluster of the location', async () => {
  for (const [fields, fqtn] of [
    [topicNamed('a'), 'org.onap.dmaap.mr.a'],
    [topicNamed('x.a', { fqtnStyle: 'FQTN_PROJECTID_FORMAT' }), 'x.a'],
    [topicNamed('a', { fqtnStyle: 'FQTN_PROJECTID_FORMAT' }), 'org.onap.dmaap.mr.p_1-a'],
    [topicNamed('a', { fqtnStyle: 'FQTN_PROJECTID_VERSION_FORMAT', version: 1.2 }), 'org.onap.dmaap.mr.p_1-a-1_2'],
  ]) {
    assert.equal((await bus(201, 'POST', 'topics', fields)).fqtn, fqtn);
  }
  await bus(409, 'POST', 'topics', topicNamed('a'));
  await bus(201, 'POST', 'topics/?useExisting=true', topicNamed('a'));
  const client = await bus(200, 'POST', 'mr_clients', { ...at, fqtn: 'x.a', clientRole: 'not.known', action: ['pub'] });
  assert.equal(client.topicURL, `${server.url}/events/x.a`);
  await bus(201, 'POST', 'mr_clusters', { ...at, fqdn: 'mr.test' });
  assert.equal((await bus(200, 'GET', 'topics/x.a')).clients[0].topicURL, 'https://mr.test:3905/events/x.a');
});

test('a client gets its rights, which go with the last client that needs them', async () => {
  const holder = await admin.user('org.people.other|a|b');
  const { fqtn, publisherRole } = await bus(201, 'POST', 'topics', topicNamed('org.onap.dmaap.deep.T'));
  assert.equal(publisherRole, `${fqtn}.publisher`);
  const can = async (caller) => [
    (await new Topic(caller, fqtn).post('text/plain', 'a')).status,
    (await new Topic(caller, fqtn).poll('g')).status,
  ];
  const addClient = (fields) => bus(200, 'POST', 'mr_clients', { ...at, fqtn, ...fields });
  await addClient({ clientIdentity: member.id, action: ['pub', 'view'] });
  const byRole = [
    await addClient({ clientRole: holder.role, action: ['sub'] }),
    await addClient({ clientRole: holder.role, action: 'sub' }),
  ];
  assert.deepEqual(
    [await can(member), await can(holder)],
    [
      [200, 401],
      [401, 200],
    ],
  );
  await bus(204, 'DELETE', `mr_clients/${byRole[0].mrClientId}`);
  assert.deepEqual(await can(holder), [401, 200]);
  await bus(200, 'PUT', `mr_clients/${byRole[1].mrClientId}`, { ...byRole[1], action: ['pub'] });
  assert.deepEqual(await can(holder), [200, 401]);

  await bus(204, 'DELETE', `topics/${fqtn}`);
  await bus(404, 'GET', `mr_clients/${byRole[1].mrClientId}`);
  assert.deepEqual(
    [await can(member), await new Topic(admin.server, fqtn).readAll()],
    [
      [401, 401],
      ['a', 'a'],
    ],
  );
});

test('only the first POST of the settings counts, and PUT always does', async () => {
  const settings = (dmaapName) => ({
    dmaapName,
    drProvUrl: CLOSED_URL,
    topicNsRoot: 'com.example',
    bridgeAdminTopic: 'B',
  });
  const names = [
    await bus(200, 'GET', 'dmaap'),
    await bus(200, 'POST', 'dmaap', settings('one')),
    await bus(200, 'POST', 'dmaap', settings('two')),
    await bus(200, 'PUT', 'dmaap', settings('three')),
  ];
  assert.deepEqual(
    names.map(({ dmaapName }) => dmaapName),
    ['mr', 'one', 'one', 'three'],
  );
  assert.equal((await bus(201, 'POST', 'topics', topicNamed('t'))).fqtn, 'com.example.three.t');
  assert.equal((await admin.server.getJson('/authz/perms/com.example.three.mr.topic')).perm.length, 3);
});
