import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { Administrator } from '../support/aaf.js';
import { createFeed, feedBody, groupBody, onBehalfOf, PUBLISHER, subscriptionBody } from '../support/data-router.js';
import { CLOSED_URL } from '../support/http.js';
import { createApiKey, createTopic, signedBy, Topic } from '../support/message-router.js';
import { assertStatus, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';

const server = await startServer(file, {
  auth: 'aaf',
  'open-topic-prefix': 'unauthenticated.',
  'trusted-net': '127.0.0.2',
});
const admin = new Administrator(server);
const nobody = await admin.user();
const excluding = (caller, value) => caller.as({ headers: { 'X-EXCLUDE-AAF': value } });
const onFeed = (instance, actions) => `org.onap.dmaap-dr.feed|${instance}|${actions}`;
const onTopic = (name, actions) => `org.onap.dmaap.mr.topic|:topic.${name}|${actions}`;
const codes = ({ status, json }) => `${status}/${json.mrstatus}`;

test('creating a feed needs an identity, X-EXCLUDE-AAF, and the permission on its instance', async () => {
  const creator = await admin.user(onFeed('east', 'create'));
  for (const [caller, header, instance, status] of [
    [server, 'true', undefined, 401],
    [creator, undefined, 'east', 400],
    [creator, 'true', 'east', 403],
    [creator, 'false', undefined, 403],
    [creator, 'false', 'west', 403],
    [creator, 'false', '!.*', 400],
    [creator, 'false', 'east', 201],
    [nobody, 'true', '', 201],
  ]) {
    await excluding(caller, header).expect(
      status,
      'POST',
      '/',
      onBehalfOf('owner', 'feed', feedBody({ aaf_instance: instance })),
    );
  }
});

test('an AAF feed takes identities in place of its logins, and is changed by its stored instance', async (t) => {
  const [creator, publisher] = [
    await admin.user(onFeed('east', 'create'), onFeed('mine', 'edit')),
    await admin.user(onFeed('east', 'publish')),
  ];
  const feed = await createFeed(excluding(creator, 'false'), { aaf_instance: 'east' });
  const subscriber = await startSubscriber(t);
  const subscribe = (caller, header, instance) =>
    excluding(caller, header).request(
      'POST',
      `/subscribe/${feed.id}`,
      onBehalfOf('owner', 'subscription', subscriptionBody(subscriber.url, { aaf_instance: instance })),
    );
  assertStatus(await subscribe(nobody, 'false', 'east'), 403);
  assertStatus(await subscribe(nobody, 'true'), 403, /east\|approveSub/);
  const reader = await admin.user(onFeed('east', 'approveSub'), 'org.onap.dmaap-dr.sub|east|delete');
  assertStatus(await subscribe(reader, undefined, 'east'), 400);
  const { json: subscription } = assertStatus(await subscribe(reader, 'false', 'east'), 201);

  for (const [auth, status] of [
    [undefined, 401],
    [PUBLISHER, 401],
    [nobody.auth, 403],
    [publisher.auth, 204],
  ]) {
    await server.expect(status, 'PUT', `/publish/${feed.id}/a`, { auth, body: 'x' });
  }
  await subscriber.waitForFile('a');
  assert.equal((await publisher.getJson(`/feedlog/${feed.id}?type=pub`))[0].endpointId, publisher.id.split('@')[0]);

  await creator.expect(200, 'GET', feed.path, onBehalfOf('owner'));
  await creator.expect(403, 'PUT', feed.path, onBehalfOf('owner', 'feed', { ...feed.shown, aaf_instance: 'mine' }));
  const path = new URL(subscription.links.self).pathname;
  await reader.expect(403, 'PUT', path, onBehalfOf('owner', 'subscription', subscription));
  await reader.expect(204, 'DELETE', path, onBehalfOf('owner'));
});

test('a legacy feed publishes by its login, and naming its owner gives another identity nothing', async () => {
  const creator = await admin.user();
  const feed = await createFeed(excluding(creator, 'true'));
  await feed.publish('a');
  await feed.update({ description: 'changed' });
  await nobody.expect(403, 'GET', feed.path, onBehalfOf('owner'));
  assert.doesNotMatch(
    (await nobody.request('GET', `/?name=${feed.shown.name}&version=v1`, onBehalfOf('owner'))).text,
    /password/,
  );
  await creator.expect(
    403,
    'POST',
    `/subscribe/${feed.id}`,
    onBehalfOf('owner', 'subscription', subscriptionBody(CLOSED_URL, { aaf_instance: 'east' })),
  );

  await server.expect(200, 'GET', `/feedlog/${feed.id}`, { auth: PUBLISHER });
  const { json: group } = await creator.expect(201, 'POST', '/group', onBehalfOf('owner', 'group', groupBody()));
  await creator.expect(200, 'PUT', `/group/${group.groupid}`, onBehalfOf('owner', 'group', group));
});

test('the routes whose clients send no credentials take a trusted source or a permission', async () => {
  const reader = await admin.user(
    'local.trunkline.api|logs,internal,metrics|read',
    'local.trunkline.api|stored-tokens|write',
  );
  for (const path of ['/sublog/1', '/internal/prov', '/metrics', '/stored_token?realm=r&user=u&token=t']) {
    await server.expect(200, 'GET', path, { localAddress: '127.0.0.2' });
    await reader.expect(200, 'GET', path);
    assert.ok((await server.request('GET', path, { headers: { 'X-Forwarded-For': '127.0.0.2' } })).status > 400);
  }
  await reader.expect(403, 'PUT', '/internal/api/NODES?val=a');
});

test('every topic needs its permissions, with the codes of the original', async () => {
  const name = 'org.onap.dmaap.mr.PM';
  const factory = await admin.user(
    'org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:org.onap.dmaap.mr|create,destroy',
  );
  const [publisher, consumer] = [await admin.user(onTopic('*', 'pub')), await admin.user(onTopic(name, 'sub,view'))];
  assert.equal(codes(await publisher.request('POST', '/topics/create', { json: { topicName: name } })), '401/6003');
  assert.equal(codes(await new Topic(nobody, name).poll('g')), '404/3001');
  await createTopic(factory, {}, name);
  assert.equal((await consumer.getJson(`/topics/${name}`)).owner, factory.id);

  assert.equal(codes(await new Topic(consumer, name).post('text/plain', 'a')), '401/5009');
  assert.equal(codes(await new Topic(publisher, name).poll('g')), '401/5008');
  assert.equal(codes(await publisher.request('GET', `/topics/${name}`)), '403/4002');
  assert.equal(codes(await consumer.request('GET', '/topics')), '403/4002');
  assert.match((await new Topic(publisher, name).publish(['a'])).transactionId, /::1$/);
  assert.deepEqual(await new Topic(consumer, name).readAll(), ['a']);
  await new Topic(publisher, 'plain').publish(['a']);
  assertStatus(await new Topic(publisher, 'org.onap.other.T').post('text/plain', 'a'), 401, /org\.onap\.other\.topic/);
  await factory.expect(200, 'DELETE', `/topics/${name}`);
});

test('a topic with an open prefix follows its API keys, and wrong credentials are still refused', async () => {
  const open = new Topic(server, 'unauthenticated.A');
  await open.publish(['a']);
  assert.deepEqual(await open.readAll(), ['a']);
  assertStatus(await open.as({ auth: [nobody.id, 'wrong'] }).poll('g'), 401);
  const owned = await createTopic(server, { headers: signedBy(await createApiKey(admin.server)) }, 'unauthenticated.B');
  await owned.publish(['a']);
  assertStatus(await owned.as({}).poll('g'), 401);
});

test('a long poll and a tail end when their permission goes, and take nothing', async (t) => {
  const consumer = await admin.user(onTopic('watched', 'sub'));
  const topic = await createTopic(admin.server, {}, 'watched');
  const watching = new Topic(consumer, 'watched');
  const [{ reply }, tail] = [await watching.startWaiting('group'), await watching.tail(t)];
  await admin.revoke(consumer);
  await topic.publish(['secret']);
  assertStatus(await reply, 401);
  await tail.ended;
  assert.deepEqual([tail.events, await topic.consume('group')], [[], ['secret']]);
});
