import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gunzipSync, gzipSync } from 'node:zlib';
import { noIdentity } from '../../dist/src/http/access.js';
import { problemReply } from '../../dist/src/http/errors.js';
import { DirectKoa } from '../../dist/src/http/koa.js';
import { createPipeline } from '../../dist/src/http/pipeline.js';
import { Encoded } from '../../dist/src/http/reply.js';
import { createLogger } from '../../dist/src/support/logger.js';
import { send, serve } from '../support/http.js';
import { ROOT } from '../support/processes.js';
import { assertStatus } from '../support/server.js';

const logger = createLogger('silent');

const get = (operationId, fields) => ({
  get: {
    operationId,
    'x-access': 'public',
    responses: { 200: { description: '', content: { 'text/csv': { schema: { type: 'string' } } } } },
    ...fields,
  },
});

const document = {
  openapi: '3.0.3',
  info: { title: 'Probe', version: '1' },
  paths: {
    '/text': get('getText'),
    '/stream': get('getStream'),
    '/broken': get('getBroken'),
    '/guarded': get('getGuarded', {
      'x-access': 'owner',
      security: [{ identity: [] }],
      parameters: [{ name: 'count', in: 'query', schema: { type: 'integer' } }],
    }),
  },
};

/** A pipeline around a small API. `calls` lists what has run. */
async function startProbe(t, middleware) {
  const calls = [];
  async function* lines(failure) {
    calls.push('stream');
    if (failure) throw failure;
    yield 'a\n';
    yield 'b\n';
  }
  const noting = (name, result) => () => calls.push(name) && result;
  const api = {
    contract: { name: 'probe', document },
    renderError: problemReply,
    guards: { owner: noting('guard', 'ann') },
    handlers: {
      getText: () => calls.push('handler') && { status: 200, headers: { ETag: '"1"' }, body: 'a,b' },
      getStream: () => ({ status: 200, body: new Encoded(lines()) }),
      getBroken: () => ({ status: 200, body: new Encoded(lines(noIdentity())) }),
      getGuarded: (_request, caller) => calls.push('handler') && { status: 200, body: caller },
    },
  };
  const identify = async (exchange) => calls.push('identity') && exchange.basicCredentials;
  const listener = createPipeline({
    apis: [api],
    pages: new Map(),
    access: { identify },
    safeGets: new Set(['getStream']),
    middleware,
    settings: { trustedProxies: [], idleTimeoutMs: 60_000 },
    logger,
    draining: new AbortController().signal,
  });
  const { url } = await serve(t, listener);
  return { calls, request: (method, path, options) => send(url, method, path, options) };
}

const passOn = (_ctx, next) => next();

for (const [title, middleware] of Object.entries({ 'without middleware': [], 'with middleware': [passOn] })) {
  test(`parameters, identity, guard and handler run in that order, ${title}`, async (t) => {
    const { calls, request } = await startProbe(t, middleware);
    assertStatus(await request('GET', '/guarded?count=x'), 400);
    assert.deepEqual(calls.splice(0), []);
    assertStatus(await request('GET', '/guarded'), 401);
    assert.deepEqual(calls.splice(0), ['identity']);
    assertStatus(await request('GET', '/guarded', { auth: ['ann', 'x'] }), 200, /^ann$/);
    assert.deepEqual(calls, ['identity', 'guard', 'handler']);
  });

  test(`a stream is sent whole, is not read for a HEAD, and is an error if it cannot start, ${title}`, async (t) => {
    const { calls, request } = await startProbe(t, middleware);
    assert.equal(assertStatus(await request('HEAD', '/stream'), 200).headers['content-type'], 'text/csv');
    assert.deepEqual(calls, []);
    assertStatus(await request('GET', '/stream'), 200, /^a\nb\n$/);
    assert.equal(assertStatus(await request('GET', '/broken'), 401).json.code, 'no_identity');
  });
}

test('middleware that sets ctx.body answers in place of the handler', async (t) => {
  const { calls, request } = await startProbe(t, [(ctx) => void (ctx.body = { from: 'middleware' })]);
  assert.deepEqual(assertStatus(await request('GET', '/text'), 200).json, { from: 'middleware' });
  assert.deepEqual(calls, []);
});

test('middleware sets headers before and after the handler, and can read and replace its reply', async (t) => {
  async function compress(ctx, next) {
    ctx.set('X-Before', 'yes');
    await next();
    ctx.set({ 'X-After': `${ctx.status} ${ctx.type}`, 'Content-Encoding': 'gzip' });
    ctx.body = gzipSync(ctx.body);
  }
  const { request } = await startProbe(t, [compress]);
  const { headers, body } = assertStatus(await request('GET', '/text'), 200);
  assert.equal(headers['x-before'], 'yes');
  assert.equal(headers['x-after'], '200 text/csv');
  assert.equal(headers.etag, '"1"');
  assert.equal(gunzipSync(body).toString(), 'a,b');
});

test('what middleware throws becomes our error reply, which shows only what ctx.throw exposes', async (t) => {
  async function fail(ctx, next) {
    if (ctx.query.refuse) ctx.throw(429, 'Slow down.', { headers: { 'Retry-After': '3' } });
    await next();
    throw new Error('a private cause');
  }
  const { request } = await startProbe(t, [fail]);
  const refusal = assertStatus(await request('GET', '/text?refuse=1'), 429, /Slow down/);
  assert.equal(refusal.headers['retry-after'], '3');
  const failure = assertStatus(await request('GET', '/text'), 500, /internal_error/);
  assert.equal(failure.headers['content-type'], 'application/problem+json');
  assert.equal(failure.headers.etag, undefined);
  assert.doesNotMatch(failure.text, /private/);
});

test('Koa is pinned and calls our handleRequest, under which a step may still set ctx.body', async (t) => {
  assert.match(JSON.parse(readFileSync(`${ROOT}package.json`)).devDependencies.koa, /^\d+\.\d+\.\d+$/);
  const app = new DirectKoa().use((ctx) => {
    ctx.status = 202;
    ctx.body = { respond: ctx.respond };
  });
  const { url } = await serve(t, app.callback());
  assert.deepEqual(assertStatus(await send(url, 'GET', '/'), 202).json, { respond: false });
});
