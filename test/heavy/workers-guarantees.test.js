// What one worker has done, the other must know. Each request here is sent to a chosen worker.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import * as file from 'node:test';
import { test } from 'node:test';
import { PASSWORD } from '../support/aaf.js';
import { beginBackup, mustRestore, newTarget } from '../support/backups.js';
import { temporaryDirectory } from '../support/cleanup.js';
import { FAST_RETRIES, PUBLISHER } from '../support/data-router.js';
import { signedBy, Topic } from '../support/message-router.js';
import { teamWithQuotas } from '../support/quotas.js';
import { ADMIN, assertStatus, startServer } from '../support/server.js';
import { firstLine, inRealm } from '../support/session-keys.js';
import { startSubscriber } from '../support/subscriber.js';
import { Team } from '../support/teams.js';
import { bearer, createToken } from '../support/tokens.js';
import { eventually, times, together } from '../support/waiting.js';
import { metricOf, onBothWorkers, onWorker, startWorkers } from '../support/workers.js';

const KIB = 1024;
const ADMIN_KEY = { key: 'admin', secret: 'secret-of-the-admin-key' };

const server = await startWorkers(file, {
  ...FAST_RETRIES,
  auth: 'teams',
  'chart-interval': '500ms',
  'max-empty-polls': 2,
  'admin-secret': ADMIN_KEY.secret,
});
const workers = onBothWorkers(file, server);
const roots = workers.map((worker) => worker.as({ auth: ADMIN }));
const team = await teamWithQuotas(server);
const members = workers.map((worker) => worker.as({ auth: team.auth }));

const onBoth = ({ name }) => members.map((member) => new Topic(member, name));
const put = (n, feed, name, body, auth = PUBLISHER) =>
  workers[n % 2].request('PUT', `/publish/${feed.id}/${name}`, { auth, body });
const countOf = (replies, wanted) => replies.filter(({ status }) => status === wanted).length;

/** Sets limits for one test. */
async function limit(t, json) {
  t.after(() => team.limit({ reset: Object.keys(json) }));
  await roots[0].expect(200, 'PATCH', `${team.path}/quotas`, { json });
}

test('a revocation on one worker is in force for the very next request on the other', async () => {
  for (let round = 0; round < 20; round++) {
    const [here, there] = [round % 2, 1 - (round % 2)];
    const { id, token } = await createToken(server, members[here]);
    await workers[there].expect(200, 'GET', '/api/v1/me', bearer(token));
    assert.ok((await members[here].getJson('/api/v1/tokens')).items.find((one) => one.id === id).lastUsedAt);
    await members[here].expect(204, 'DELETE', `/api/v1/tokens/${id}`);
    await workers[there].expect(401, 'GET', '/api/v1/me', bearer(token));

    const [call, ask] = [inRealm(roots[here], 'r'), inRealm(workers[there], 'r')];
    const session = { token: `token-${round}` };
    assert.equal(firstLine(await ask('valid', session)), 'NO');
    await call('stored_token', { user: 'ann', ...session });
    assert.equal(firstLine(await ask('valid', session)), 'YES');
    await call('revoke', session);
    assert.equal(firstLine(await ask('valid', session)), 'NO');
  }
});

test('a change is only answered once the other worker has heard of it', async (t) => {
  const { id, token } = await createToken(server, members[0]);
  await workers[1].expect(200, 'GET', '/api/v1/me', bearer(token));
  // This connection is opened now, since a new one might be given to the frozen worker.
  const bystander = onWorker(t, server, 1);
  await bystander.expect(200, 'GET', '/healthz');
  const resume = () => process.kill(server.workerPids.get(2), 'SIGCONT');
  t.after(resume);
  process.kill(server.workerPids.get(2), 'SIGSTOP');
  let isResumed = false;
  const revoking = members[0].expect(204, 'DELETE', `/api/v1/tokens/${id}`).then(() => isResumed);
  // If the frozen worker has the write turn, not even the commit can be made.
  await eventually(async () => (await server.countRows('aaf_tokens', { id })) === 0, 2000).catch(() => undefined);
  for (let n = 0; n < 5; n++) await bystander.expect(200, 'GET', '/healthz');
  isResumed = true;
  resume();
  assert.equal(await revoking, true);
  await workers[1].expect(401, 'GET', '/api/v1/me', bearer(token));
});

test('a poll and a tail that wait on one worker are woken, and ended, by what happens on the other', async (t) => {
  const [here, there] = onBoth(await team.topic());
  const [{ reply }, tail] = [await there.startWaiting('group'), await there.tail(t)];
  await here.publish(['news']);
  assert.deepEqual((await reply).json, ['news']);
  await eventually(() => tail.events.length === 1);

  const reader = await team.person('reader', 'member');
  const waiting = await there.as({ auth: reader.auth }).startWaiting('of-reader');
  await members[0].expect(204, 'DELETE', `${team.path}/members/${reader.id}`);
  assert.ok([403, 404].includes((await waiting.reply).status));
});

test('files of one name arrive in order, once, and under rising ids, whichever worker took them', async (t) => {
  const [feed, subscriber] = [await team.feed(), await startSubscriber(t)];
  await team.subscribe(feed, subscriber.url);
  await together(8, async (name) => {
    for (let version = 0; version < 30; version++)
      assertStatus(await put(name + version, feed, name, `${version}`), 204);
  });
  const arrived = await subscriber.waitForAccepted(240);
  await eventually(async () => (await server.countRows('deliveries')) === 0);
  for (let name = 0; name < 8; name++) {
    const versions = arrived.filter((request) => request.name === String(name));
    assert.deepEqual(
      versions.map(({ body }) => Number(body)),
      times(30, Number),
    );
    const ids = versions.map(({ publishId }) => publishId);
    assert.deepEqual(ids, ids.toSorted());
  }
  assert.equal(subscriber.requests.length, 240);
});

test('members of one group on both workers get each event once, and a lease is settled on either', async () => {
  const topics = onBoth(await team.topic());
  await together(4, async (key) => {
    for (let n = 0; n < 25; n++) await topics[n % 2].publish([`${key} ${n}`], key);
  });
  const seen = [];
  await together(4, async (member) => {
    for (let poll = 0; seen.length < 100; poll++) {
      const query = { member: `${member}-${poll}`, from: 'start', limit: 3, timeout: 100 };
      const { events, headers } = await topics[member % 2].lease('group', query);
      seen.push(...events);
      const ack = `${topics[0].path}/groups/group/leases/${headers['x-lease-id']}/ack`;
      if (events.length > 0) await members[1 - (member % 2)].expect(204, 'POST', ack);
    }
  });
  for (let key = 0; key < 4; key++)
    assert.deepEqual(
      seen.filter((event) => event.startsWith(`${key} `)),
      times(25, (n) => `${key} ${n}`),
    );
});

test("a team's request rate is the server's, and either worker can use all of it", async (t) => {
  const feed = await team.feed();
  await limit(t, { requestsPerSecond: 10 });
  const startedAt = performance.now();
  const replies = await together(40, (n) => put(n, feed, n, 'a'));
  const allowed = 10 + (10 * (performance.now() - startedAt)) / 1000;
  assert.ok(countOf(replies, 204) >= 10 && countOf(replies, 204) <= allowed, `${countOf(replies, 204)} were taken`);
  assert.equal(countOf(replies, 204) + countOf(replies, 429), 40);

  const fresh = await (await teamWithQuotas(server, { requestsPerSecond: 20 })).feed();
  assert.equal(countOf(await together(20, (n) => put(1, fresh, n, 'a')), 204), 20);
});

test('waiting polls and empty polls are counted over both workers', async (t) => {
  const topics = onBoth(await team.topic());
  await eventually(async () => (await team.used('waitingPolls')) === 0);
  await limit(t, { waitingPolls: 2 });
  const waiting = [await topics[0].startWaiting('first'), await topics[1].startWaiting('second')];
  for (const topic of topics)
    assertStatus(await topic.poll('third', { timeout: 60_000 }), 429, /waiting polls, which is 2/);
  await eventually(async () => (await team.used('waitingPolls')) === 2);
  await topics[0].publish(['one']);
  await Promise.all(waiting.map(({ reply }) => reply));
  await eventually(async () => (await team.used('waitingPolls')) === 0);

  for (let poll = 0; poll < 10; poll++) await topics[poll % 2].consume('idle');
  // The list is asked of both workers, so by then each has heard of the other's polls.
  const { consumers } = await workers[0].getJson('/admin/consumerCache', { headers: signedBy(ADMIN_KEY) });
  assert.equal(consumers.filter(({ name }) => name.startsWith(`${topics[0].name} : idle`)).length, 1);
  for (const topic of topics) assertStatus(await topic.poll('idle'), 429, /empty polls/);
});

test("an upload under way on one worker takes room in the team's storage on the other", async (t) => {
  const feed = await team.feed({ keep: { maxAgeMs: 3_600_000 } });
  await limit(t, { storage: (await team.used('storage')) + 1000 * KIB });
  const { request, response } = workers[0].open('PUT', `/publish/${feed.id}/slow`, { auth: PUBLISHER });
  request.write(Buffer.alloc(600 * KIB));
  // This only asks for room. Its body is never sent, so it takes none.
  const wouldFit = (bytes) =>
    new Promise((resolve) => {
      const headers = { 'Content-Length': bytes, Expect: '100-continue' };
      const probe = workers[1].open('PUT', `/publish/${feed.id}/probe`, { auth: PUBLISHER, headers }).request;
      const end = (fits) => (probe.destroy(), resolve(fits));
      probe.on('continue', () => end(true)).on('response', ({ statusCode }) => end(statusCode !== 429));
    });
  await eventually(async () => !(await wouldFit(600 * KIB)));
  assertStatus(await put(1, feed, 'second', Buffer.alloc(600 * KIB)), 429, /storage quota/);
  request.end();
  assert.equal((await response).resume().statusCode, 204);
  await eventually(async () => (await put(1, feed, 'small', Buffer.alloc(300 * KIB))).status === 204);
  await team.expect(204, 'DELETE', `/api/v1/feeds/${feed.id}`);
});

test('wrong guesses on one worker use up the free guesses on the other', async () => {
  const [user, feed] = [await team.person('target'), await team.feed()];
  const doors = [
    [401, PASSWORD, (n, secret) => workers[n].request('GET', '/api/v1/me', { auth: [user.id, secret] })],
    [403, PUBLISHER[1], (n, secret) => put(n, feed, 'a', 'a', [PUBLISHER[0], secret])],
  ];
  await Promise.all(
    doors.map(async ([refusal, secret, send]) => {
      for (let n = 0; n < 4; n++) assertStatus(await send(0, `guess-${n}`), refusal);
      const startedAt = performance.now();
      assertStatus(await send(0, 'the last free guess'), refusal);
      for (let n = 0; n < 2; n++) assertStatus(await send(1, `slow-guess-${n}`), refusal);
      assert.ok((await send(1, secret)).status < 300);
      assert.ok(performance.now() - startedAt >= 3000, 'each of the three waited for its turn');
    }),
  );
});

test('both workers give the metrics and the charts of the whole server', async () => {
  const topics = onBoth(await team.topic());
  const series = [
    'trunkline_events_published_total',
    'trunkline_http_requests_total{operation="publishEvents",status="200"}',
    'trunkline_http_request_duration_seconds_bucket{le="+Inf",operation="publishEvents"}',
  ];
  const read = async (root) => [
    ...(await Promise.all(series.map((name) => metricOf(root, name)))),
    Number((await root.getJson('/metrics/recvTotalEvents')).recvTotalEvents.raw),
  ];
  const before = await read(roots[0]);
  for (let n = 0; n < 5; n++) await topics[n % 2].publish(['one']);
  for (const root of roots) {
    assert.deepEqual(
      await read(root),
      before.map((value) => value + 5),
    );
    assert.deepEqual([await metricOf(root, 'trunkline_ready'), await metricOf(root, 'trunkline_workers')], [1, 2]);
  }
  for (const callers of [roots, members]) {
    await eventually(async () => {
      const [first, second] = await Promise.all(callers.map((caller) => caller.getJson('/api/v1/history')));
      assert.deepEqual(first, second);
      return first.eventsPublished.reduce((sum, count) => sum + count, 0) >= 5;
    });
  }
});

test('a backup on one worker keeps out a second, and keeps the bodies that the other has delivered', async (t) => {
  const [feed, subscriber] = [await team.feed(), await startSubscriber(t, 503)];
  await team.subscribe(feed, subscriber.url);
  const bodies = times(6, () => randomBytes(4 * KIB * KIB));
  // The worker that takes the files also sends them.
  for (const [n, body] of bodies.entries()) assertStatus(await put(1, feed, n, body), 204);
  const backup = await beginBackup(workers[0]);
  await roots[1].expect(409, 'GET', '/api/v1/backup');
  subscriber.answer = 204;
  await eventually(async () => (await server.countRows('deliveries')) === 0);

  const archive = join(temporaryDirectory(t), 'backup.tar');
  await pipeline(backup, createWriteStream(archive));
  await eventually(async () => (await server.storedBodies()).length === 0);
  const target = await newTarget(t);
  await mustRestore(archive, target);
  subscriber.requests.length = 0;
  await startServer(t, { ...target, ...FAST_RETRIES, workers: 1 });
  for (const { name, body } of await subscriber.waitForAccepted(bodies.length)) assert.ok(body.equals(bodies[name]));
});

test('a subscription that loses its right is logged once, though both workers notice', async (t) => {
  const [owner, reader] = [await Team.create(server, 'orders'), await Team.create(server, 'billing')];
  const feed = await owner.feed('shared');
  const json = { feedId: feed.id, url: (await startSubscriber(t)).url, user: 'reader', password: 'delivery-secret' };
  const share = () => owner.share('feed', feed.name, reader.name, 'subscribe');
  await share();
  const { id } = (await reader.admin.expect(201, 'POST', '/api/v1/subscriptions', { json })).json;
  // A publish waits until its worker has reviewed the feed's subscriptions.
  const publishOnBoth = () =>
    together(2, (n) => roots[n].expect(201, 'PUT', `/api/v1/feeds/${feed.id}/files/${n}`, { body: 'x' }));
  const logged = (text) => server.logs.filter((line) => line.subscriptionId === id && line.msg.includes(text)).length;

  for (let round = 1; round <= 3; round++) {
    await owner.unshare('feed', feed.name, reader.name);
    await publishOnBoth();
    await share();
    await publishOnBoth();
    await eventually(() => logged('has its right again') >= round);
  }
  assert.deepEqual([logged('has lost its right'), logged('has its right again')], [3, 3]);
});
