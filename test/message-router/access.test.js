import assert from 'node:assert/strict';
import { createHmac } from 'node:crypto';
import * as file from 'node:test';
import { test } from 'node:test';
import { createApiKey, createTopic, signedBy, Topic } from '../support/message-router.js';
import { assertStatus, startServer } from '../support/server.js';
import { eventually, together } from '../support/waiting.js';

const ADMIN = { key: 'admin', secret: 'admin-secret' };
const server = await startServer(file, {}, { TRUNKLINE_ADMIN_SECRET: ADMIN.secret });
const as = (apiKey) => ({ headers: signedBy(apiKey) });
const codes = ({ status, json }) => `${status}/${json.mrstatus}`;

test('a topic is created once, listed, shown, and deleted with its events and groups', async () => {
  const json = {
    topicName: 'alarms',
    description: 'd',
    partitionCount: '3',
    replicationCount: 9,
    transactionEnabled: 'true',
    x: 1,
  };
  const open = { enabled: false, users: [] };
  const shown = { name: 'alarms', description: 'd', owner: '', readerAcl: open, writerAcl: open };
  assert.deepEqual((await server.expect(200, 'POST', '/topics/create', { json })).json, shown);
  await server.expect(204, 'POST', '/topics/create', { json: { topicName: 'alarms', topicDescription: 'other' } });
  await server.expect(200, 'PUT', '/topics/alarms/producers/anyone', { json: {} });
  assert.deepEqual(await server.getJson('/topics/alarms', { auth: ['ignored', 'login'] }), shown);
  assert.deepEqual(await server.getJson('/topics/listAll'), {
    topics: [{ topicName: 'alarms', owner: '', txenabled: true }],
  });

  const topic = new Topic(server, 'alarms');
  await topic.publish(['old']);
  const { reply } = await topic.startWaiting('group');
  await server.expect(200, 'DELETE', '/topics/alarms');
  assertStatus(await reply, 404);
  assert.equal(codes(await server.request('GET', '/topics/alarms')), '404/6002');
  assert.equal(codes(await server.request('DELETE', '/topics/alarms')), '404/6004');
  await topic.publish(['new']);
  assert.deepEqual(await topic.consume('group', { from: 'start', meta: true }), [{ offset: 0, message: 'new' }]);
  await eventually(async () => (await server.countRows('consumer_groups')) === 1);
});

test('a bad topic request is refused', async () => {
  for (const json of [{}, { topicName: '..' }, { topicName: 'a/b' }, { topicName: 'x'.repeat(250) }]) {
    assert.equal(
      codes(assertStatus(await server.request('POST', '/topics/create', { json }), 400, /topicName/)),
      '400/5005',
    );
  }
});

test('an owned topic is closed until its owner grants, and a revocation ends a waiting poll', async (t) => {
  const [owner, guest] = await together(2, () => createApiKey(server));
  const topic = await createTopic(server, as(owner));
  const [asGuest, anonymous] = [topic.as(as(guest)), topic.as({})];
  for (const caller of [asGuest, anonymous]) {
    assert.equal(codes(await caller.post('text/plain', 'a')), '401/5009');
    assert.equal(codes(await caller.poll('group')), '401/5008');
    assertStatus(await caller.request('PUT', `${topic.path}/producers/${guest.key}`), 401);
    assertStatus(await caller.request('PUT', `${topic.path}/consumers/${guest.key}`), 403);
    assertStatus(await caller.request('DELETE', topic.path), 401);
  }
  assert.deepEqual(await topic.readAll(), []);

  for (const list of ['producers', 'consumers', 'consumers'])
    assertStatus(await topic.request('PUT', `${topic.path}/${list}/${guest.key}`), 200);
  assert.deepEqual(await server.getJson(`${topic.path}/consumers`), { enabled: true, users: [guest.key] });
  await asGuest.publish(['a']);
  assert.deepEqual(await asGuest.readAll(), ['a']);

  const [{ reply }, tail] = [await asGuest.startWaiting('group'), await asGuest.tail(t)];
  await topic.request('DELETE', `${topic.path}/consumers/${guest.key}`);
  await topic.publish(['secret']);
  assertStatus(await reply, 401);
  await tail.ended;
  assert.deepEqual(tail.events, []);
  assert.deepEqual(await topic.consume('group'), ['secret']);
});

test('signatures are read in the date forms and headers that clients use', async () => {
  const owner = await createApiKey(server);
  const topic = (await createTopic(server, as(owner))).as({});
  const statusWith = async (headers) => (await topic.post('text/plain', 'a', { headers })).status;
  const now = new Date();
  const [weekday, day, month, year, time] = now.toUTCString().replace(',', '').split(' ');
  for (const date of [
    ...['UTC', 'CET', 'IST', 'GMT+01:00'].map((zone) => `${weekday}, ${day} ${month} ${year} ${time} ${zone}`),
    ...['UTC', 'CEST'].map((zone) => `${weekday} ${month} ${day} ${time} ${zone} ${year}`),
    ...['+0000', '+00:00'].map((offset) => now.toISOString().replace(/\..*/, offset)),
    `${weekday} ${month} ${day} ${time} ${year}`,
    new Date(now - 5_900_000_000).toUTCString(),
  ]) {
    assert.equal(await statusWith(signedBy(owner, date)), 200, date);
  }
  const digest = createHmac('sha1', owner.secret).update(`${now.toUTCString()}:n`).digest('base64');
  assert.equal(await statusWith({ 'X-Auth': `${owner.key}:${digest}`, Date: now.toUTCString(), 'X-Nonce': 'n' }), 200);
  assert.equal(await statusWith(signedBy(owner, new Date(now - 6_100_000_000).toUTCString())), 401);
  assert.equal(await statusWith(signedBy(owner, 'today')), 401);

  const forged = as({ ...owner, secret: 'wrong' });
  assert.equal(await statusWith(forged.headers), 401);
  assert.equal((await server.getJson((await createTopic(server, forged)).path)).owner, '');
});

test('a key shows its secret once, is changed only by itself, and stops working when deleted', async () => {
  const { json: apiKey } = await server.expect(200, 'POST', '/apiKeys/create', { json: { email: 'a@example.org' } });
  const [path, other] = [`/apiKeys/${apiKey.key}`, await createApiKey(server)];
  assert.match(`${apiKey.key} ${apiKey.secret}`, /^[A-Za-z0-9]{16} [A-Za-z0-9]{24}$/);
  assert.ok((await server.getJson('/apiKeys')).apiKeys.includes(apiKey.key));
  await server.expect(401, 'PUT', path, { json: { email: '' }, ...as(other) });
  await server.expect(401, 'DELETE', path);
  await server.expect(200, 'PATCH', path, { json: { description: 'new' }, ...as(apiKey) });
  assert.deepEqual(await server.getJson(path), {
    key: apiKey.key,
    aux: { email: 'a@example.org', description: 'new' },
  });

  const topic = await createTopic(server, as(apiKey));
  await server.expect(200, 'DELETE', path, as(apiKey));
  assertStatus(await topic.poll('group'), 401);
  assert.equal(codes(await server.request('GET', path)), '404/1004');
});

test('the blacklist shuts an address out, whatever X-Forwarded-For says', async () => {
  const topic = await createTopic(server);
  await server.expect(401, 'POST', '/admin/blacklist/127.0.0.1', as(await createApiKey(server)));
  await server.expect(204, 'POST', '/admin/blacklist/::ffff:127.0.0.1', as(ADMIN));
  assert.deepEqual(await server.getJson('/admin/blacklist', as(ADMIN)), { blacklist: ['127.0.0.1'] });
  assert.equal(codes(await topic.post('text/plain', 'a', { headers: { 'X-Forwarded-For': '127.0.0.9' } })), '403/4002');
  assert.equal(codes(await topic.poll('group')), '403/4002');
  await server.expect(204, 'DELETE', '/admin/blacklist/127.0.0.1', as(ADMIN));
  assert.deepEqual(await topic.readAll(), []);
});

test('the consumer cache lists members, and dropping it keeps positions', async () => {
  const topic = await createTopic(server);
  await topic.consume('group');
  await topic.publish(['a']);
  const members = async () =>
    (await server.getJson('/admin/consumerCache', as(ADMIN))).consumers.map(({ name }) => name);
  assert.ok((await members()).includes(`${topic.name} : group : member`));
  await server.expect(200, 'POST', '/admin/dropConsumerCache', as(ADMIN));
  assert.deepEqual(await members(), []);
  assert.deepEqual(await topic.consume('group'), ['a']);
});

test('metrics count events, as JSON or as Prometheus text, and without a secret there is no admin', async (t) => {
  const fresh = await startServer(t);
  const topic = new Topic(fresh);
  await topic.publish(['a', 'b']);
  await together(2, () => topic.readAll());
  const metrics = await fresh.getJson('/metrics', { headers: { Accept: 'application/json' } });
  assert.deepEqual([metrics.recvTotalEvents.raw, metrics.sendTotalEvents.raw, metrics.fanOut.raw], [2, 4, 2]);
  assert.equal((await fresh.getJson('/metrics/fanOut')).fanOut.raw, '2');
  assert.equal(codes(await fresh.request('GET', '/metrics/constructor')), '404/6013');
  assert.match((await fresh.request('GET', '/metrics')).text, /^trunkline_events_published_total 2$/m);
  for (const secret of ['', 'undefined'])
    await fresh.expect(401, 'GET', '/admin/blacklist', as({ key: 'admin', secret }));
});
