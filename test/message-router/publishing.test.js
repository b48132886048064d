import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { createTopic, frame, Topic } from '../support/message-router.js';
import { assertStatus, startServer } from '../support/server.js';
import { together } from '../support/waiting.js';

const server = await startServer(file);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test('each body form is split into its events', async () => {
  const frames = `${frame('k1', 'hello')}\n${frame('', 'é\r\nx')}${frame('k', '')}\n`;
  for (const [type, body, events, headers] of [
    [
      'application/json',
      '\n {"b": 1, "a": [9223372036854775807, 1.10, "x y"]}\r\n',
      ['{"b":1,"a":[9223372036854775807,1.10,"x y"]}'],
    ],
    ['Application/JSON;charset=utf-8', '[\n  {"a":1}\n  ,{"a":"\\u00e9"}\n]', ['{"a":1}', '{"a":"\\u00e9"}']],
    ['application/json', '[]', []],
    ['application/json', '\ufeff{"a":"é"}', ['{"a":"é"}']],
    ['application/json', utf16('{"a":"é"}'), ['{"a":"é"}']],
    ['application/json', [Buffer.from('[{"a"'), Buffer.from(':1}]')], ['{"a":1}']],
    ['application/json', gzipSync('{"a":1}'), ['{"a":1}'], { 'Content-Encoding': 'gzip' }],
    ['text/plain', ' a \r\n\nb\rc\n', [' a ', '', 'b', 'c']],
    ['text/plain', '', []],
    ['text/plain; charset=ISO-8859-1', Buffer.from('é', 'latin1'), ['é']],
    ['text/plain; charset=windows-1252', Buffer.from([0x80]), ['€']],
    ['application/cambria', frames, ['hello', 'é\r\nx', '']],
    ['application/cambria-zip', gzipSync(frames), ['hello', 'é\r\nx', '']],
    ['application/x-www-form-urlencoded', 'a=b\nc', ['a=b\nc']],
    [undefined, '<a/>\n', ['<a/>\n']],
  ]) {
    const topic = new Topic(server);
    assert.equal(assertStatus(await topic.post(type, body, { headers }), 200).json.count, events.length);
    assert.deepEqual(await topic.readAll(), events);
  }
});

test('a bad body is refused with its cause, and stores nothing, not even the topic', async () => {
  const topic = new Topic(server);
  for (const [type, body, pattern] of [
    ['application/json', '', /JSON/],
    ['application/json', '7', /object/],
    ['application/json', '[{"a":1},"b"]', /element 2/],
    ['application/json', '[{"a":1},{\'a\':1}]', /JSON/],
    ['application/json', '{"a":1} x', /JSON/],
    ['application/json', `{"a":${'['.repeat(300)}${']'.repeat(300)}}`, /256/],
    ['text/plain', Buffer.from([0x61, 0x0a, 0xe9]), /not valid UTF-8/],
    ['application/xml', Buffer.from([0xe9]), /not valid UTF-8/],
    ['application/cambria', '1.1.ab1.9.ab', /frame 2 is cut off/],
    ['application/cambria', '1ab', /frame 1 needs/],
    ['application/cambria', '0.4096001.a', /limit of 4096000/],
    ['application/cambria', '0.1.é', /not valid UTF-8/],
    ['application/cambria-zip', '0.1.a', /gzip/],
  ]) {
    assert.equal(assertStatus(await topic.post(type, body), 400, pattern).json.mrstatus, 5007);
  }
  assertStatus(await topic.post('text/plain; charset=klingon', 'a'), 415, /klingon/);
  assertStatus(await new Topic(server, 'a%20b').post('text/plain', 'a'), 400, /name/);
  await server.expect(404, 'GET', topic.path);
});

test('the limits hold for the body, the unzipped body and each event', async () => {
  const topic = await createTopic(server);
  const tooMuch = Buffer.alloc(16 * 2 ** 20 + 1, 'a\n');
  for (const [type, body] of [
    ['text/plain', tooMuch],
    ['text/plain', [tooMuch]],
    ['application/cambria-zip', gzipSync(tooMuch)],
    ['text/plain', `first\n${'a'.repeat(4 * 2 ** 20 + 1)}`],
  ]) {
    assert.equal(assertStatus(await topic.post(type, body), 413).json.mrstatus, 5004);
  }
  assertStatus(await topic.post('application/cambria', frame('', 'a'.repeat(4_096_000))), 200);
  assert.deepEqual(
    (await topic.readAll()).map((event) => event.length),
    [4_096_000],
  );
});

test('the key comes from the event, the frame, or the parameter in any case', async (t) => {
  const topic = new Topic(server);
  const query = 'Partitionkey=p';
  await topic.post('application/json', '[{"cambria.partition":"own"},{"a":{"cambria.partition":"deep"}}]', { query });
  await topic.post('application/cambria', frame('f', 'a') + frame('', 'b'), { query });
  await server.expect(200, 'POST', `/events/transaction/${topic.name}/?${query}`, { body: 'raw' });
  const tail = await topic.tail(t, 'from=start&meta=true&limit=5');
  await tail.ended;
  assert.deepEqual(
    tail.events.map(({ data }) => JSON.parse(data).key),
    ['own', 'p', 'f', '', 'p'],
  );
});

test("each request's events stay together when many publish at once to a new topic", async () => {
  const topic = new Topic(server);
  await together(50, (index) => topic.publish([`${index} a`, `${index} b`]));
  const events = await topic.readAll();
  assert.equal(new Set(events).size, 100);
  for (let at = 0; at < 100; at += 2) assert.equal(events[at + 1], events[at].replace('a', 'b'));
});

test('a repeated Idempotency-Key stores nothing again, also after a restart', async () => {
  const topic = new Topic(server);
  const post = (body) => topic.post('text/plain', body, { headers: { 'Idempotency-Key': 'k' } });
  const replies = await together(5, () => post('a\nb'));
  assert.equal(replies.filter(({ headers }) => headers['idempotent-replayed']).length, 4);
  await server.restart();
  assert.equal((await post('a\nb')).json.count, 2);
  assertStatus(await post('c'), 422);
  assert.deepEqual(await topic.readAll(), ['a', 'b']);
});

test('transaction ids are only given when the server is told to', async () => {
  assert.deepEqual(Object.keys(await new Topic(server).publish(['a'])), ['count', 'serverTimeMs']);
  await server.restart({ 'transaction-ids': true });
  const { json, headers } = await new Topic(server).post('text/plain', 'a\nb');
  assert.match(headers.transactionid, /^\d\d-\d\d-\d{4}::\d\d:\d\d:\d\d:\d{3}::127\.0\.0\.1::\d{6,}$/);
  assert.equal(json.transactionId, `${headers.transactionid}::2`);
});
