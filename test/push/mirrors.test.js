// A topic's mark goes by its name too, so the topics of one server can stand for sites.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import * as file from 'node:test';
import { test } from 'node:test';
import { serve } from '../support/http.js';
import { createApiKey, createTopic, readV1, signedBy, Topic } from '../support/message-router.js';
import { createMirror, startLossyProxy } from '../support/mirrors.js';
import { publishEvents, QUICK_RETRIES } from '../support/push.js';
import { ADMIN, assertStatus, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { eventually, times, together } from '../support/waiting.js';

const [server, far] = await together(2, async (n) =>
  (await startServer(file, { ...QUICK_RETRIES, ...(n === 1 && { 'max-message-size': '3MiB' }) })).as({ auth: ADMIN }),
);

const urlOf = ({ server: { url }, name }) => `${url}/events/${name}`;

/** A drained mirror may be given more by another, so this waits until a whole round finds nothing new. */
async function settled(mirrors) {
  let before;
  await eventually(async () => {
    const now = [];
    for (const mirror of mirrors) now.push((await mirror.drained()).offset);
    return before === (before = now.join());
  });
}

test('events arrive in order with their keys, headers and bytes, whichever form the URL has', async () => {
  const topic = await createTopic(server);
  const events = [
    { base64: randomBytes(2_000_000).toString('base64') },
    { key: 'ü', headers: { unit: 'µs' }, text: ' two\r\nlines ' },
    { text: '' },
    ...times(2500, (n) => ({ key: `k${n % 7}`, data: { n } })),
  ];
  await publishEvents(server, topic.name, events);
  const copies = [new Topic(far, topic.name), new Topic(far), new Topic(far)];
  const urls = [far.url, `${urlOf(copies[1])}/`, `${far.url}/api/v1/topics/${copies[2].name}/events`];
  for (const [index, url] of urls.entries()) {
    const { delivered, health } = await (await createMirror(server, topic, url)).drained();
    assert.deepEqual([delivered, health], [events.length, 'ok']);
    assert.deepEqual(await readV1(copies[index]), events);
  }
});

test('a lost reply repeats nothing, and a replay sends again, once', async (t) => {
  const topic = await createTopic(server);
  let requests = 0;
  const proxy = await startLossyProxy(t, far, () => (requests++ % 2 ? 'lose reply' : 'pass'));
  const lines = times(12, String);
  await topic.publish(lines);
  const mirror = await createMirror(server, topic, proxy.url, { batch: 5 });
  await mirror.drained();
  await mirror.post(202, 'replay', { from: '10' });
  await mirror.drained();
  assert.ok(proxy.lostReplies >= 3);
  assert.deepEqual(await new Topic(far, topic.name).readAll(), [...lines, '10', '11']);
});

for (const [shape, links, fields] of [
  ['two sites that mirror each other', ['01', '10']],
  ['a ring', ['01', '12', '20']],
  ['a full mesh', ['01', '02', '10', '12', '20', '21'], { publishedHere: true }],
]) {
  test(`in ${shape} every site has every event once`, async () => {
    const sites = await together(new Set(links.join('')).size, (n) => createTopic(n === 1 ? far : server));
    const mirrors = [];
    for (const [from, to] of links)
      mirrors.push(await createMirror(sites[from].server, sites[from], urlOf(sites[to]), fields));
    const lines = sites.map((_site, n) => [`${n} a`, `${n} b`]);
    await Promise.all(sites.map((site, n) => site.publish(lines[n])));
    await settled(mirrors);
    for (const site of sites) assert.deepEqual((await site.readAll()).sort(), lines.flat());
  });
}

test('a mirror into its own topic fails and says why', async () => {
  const topic = await createTopic(server);
  await topic.publish(['a']);
  const mirror = await createMirror(server, topic, server.url);
  const { lastAttempt } = await mirror.reaches({ health: 'failing', waiting: 1 });
  assert.match(lastAttempt.answer, /leads into the topic that it copies/);
  assert.deepEqual(await topic.readAll(), ['a']);
  await mirror.edit({ paused: true });
});

test('the first report of a failing mirror already has the attempt that failed', async () => {
  for (let round = 0; round < 10; round++) {
    const topic = await createTopic(server);
    const mirror = await createMirror(server, topic, server.url);
    // Several readers ask without a pause, so that the failure is saved while a report is being put together.
    const firstFailing = async () => {
      for (let tries = 0; tries < 20_000; tries++) {
        const { json } = await server.expect(200, 'GET', mirror.path);
        if (json.health === 'failing') return json;
      }
      throw new Error('The mirror did not fail.');
    };
    const [reports] = await Promise.all([together(8, firstFailing), topic.publish(['a'])]);
    for (const { lastAttempt } of reports) assert.equal(lastAttempt?.succeeded, false);
    await mirror.edit({ paused: true });
  }
});

test('a topic that is made again starts afresh', async () => {
  const { name } = new Topic(server);
  for (const line of ['old', 'new']) {
    const topic = await createTopic(server, {}, name);
    await topic.publish([line]);
    await (await createMirror(server, topic, far.url)).drained();
    await server.expect(200, 'DELETE', topic.path);
  }
  assert.deepEqual(await new Topic(far, name).readAll(), ['old', 'new']);
});

test('only an event that the target refuses becomes a dead letter, and it can be sent again', async () => {
  const topic = await createTopic(server);
  const large = 'x'.repeat(3_200_000);
  await topic.publish(['before', large, 'after']);
  const mirror = await createMirror(server, topic, far.url);
  await mirror.reaches({ waiting: 0, deadLetters: 1 });
  assert.deepEqual(await new Topic(far, topic.name).readAll(), ['before', 'after']);
  const roomy = new Topic(server);
  await mirror.edit({ url: urlOf(roomy) });
  await topic.publish(['later']);
  await mirror.drained();
  await mirror.post(200, 'dead-letters/redeliver');
  await mirror.reaches({ waiting: 0, deadLetters: 0 });
  assert.deepEqual(await roomy.readAll(), ['later', large]);
});

test('a refused login holds every event back until the mirror signs with the right key', async () => {
  const apiKey = await createApiKey(far);
  const [topic, copy] = [await createTopic(server), await createTopic(far, { headers: signedBy(apiKey) })];
  await topic.publish(['a', 'b']);
  const mirror = await createMirror(server, topic, urlOf(copy));
  await eventually(async () => (await mirror.attempts()).filter(({ status }) => status === 401).length >= 5);
  const env = { TRUNKLINE_NEW_PASSWORD: apiKey.secret };
  const shown = await server.output(['mirror', 'edit', `${mirror.id}`, '--sign-with', apiKey.key, '--json'], { env });
  assert.deepEqual([shown.signsWith, JSON.stringify(shown).includes(apiKey.secret)], [apiKey.key, false]);
  await mirror.reaches({ waiting: 0, deadLetters: 0 });
  assert.deepEqual(await copy.readAll(), ['a', 'b']);
});

test('any other Message Router gets frames with keys, also when it takes the place of a Trunkline', async (t) => {
  const topic = await createTopic(server);
  const other = await startSubscriber(t, ({ path }) => (path === `/mr/events/${topic.name}` ? 200 : 405));
  const proxy = await startLossyProxy(t, far, (req) => {
    if (proxy.target === far) req.url = req.url.slice('/mr'.length);
    return 'pass';
  });
  await topic.publish(['first']);
  const mirror = await createMirror(server, topic, `${proxy.url}/mr`);
  await mirror.drained();
  proxy.target = other;
  await publishEvents(server, topic.name, [{ key: 'ü', text: 'a\nb', headers: { n: '1' } }, { base64: '/w==' }]);
  await mirror.drained();
  assert.deepEqual(
    other.accepted.map(({ headers, body }) => [headers['content-type'], String(body)]),
    [['application/cambria', '2.3.üa\nb0.4./w==']],
  );
});

test('a page that answers 200 to anything is not taken for a Message Router', async (t) => {
  const topic = await createTopic(server);
  await topic.publish(['a']);
  const { url } = await serve(t, (_req, res) => res.end('<!doctype html><title>Log in</title>'));
  const mirror = await createMirror(server, topic, url);
  const { lastAttempt } = await mirror.reaches({ health: 'failing', waiting: 1, delivered: 0 });
  assert.match(lastAttempt.error, /not with a Message Router's answer/);
  await mirror.edit({ paused: true });
});

test('the commands make and list mirrors, and other pushes refuse their options', async () => {
  const topic = await createTopic(server);
  await topic.publish(['early']);
  const created = await server.output(['mirror', 'create', topic.name, far.url, '--published-here', '--json']);
  assert.deepEqual([created.format, created.publishedHere, created.secret], ['mirror', true, undefined]);
  const json = { topic: topic.name, url: far.url, paused: true };
  assertStatus(
    await server.request('POST', '/api/v1/pushes', { json: { ...json, publishedHere: true } }),
    400,
    /only for mirrors/,
  );
  await server.expect(201, 'POST', '/api/v1/pushes', { json });
  assert.deepEqual(
    (await server.output(['mirror', 'list', topic.name, '--json'])).map(({ id }) => id),
    [created.id],
  );
  await topic.publish(['late']);
  const copy = new Topic(far, topic.name);
  await eventually(async () => (await readV1(copy)).length > 0);
  assert.deepEqual(await copy.readAll(), ['late']);
});
