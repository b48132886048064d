import assert from 'node:assert/strict';
import { join } from 'node:path';
import * as file from 'node:test';
import { test } from 'node:test';
import { directoryWith } from '../support/cleanup.js';
import { ADMIN, assertStatus, startServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';

const server = await startServer(file);
const saved = (t, value, encode = (text) => text) =>
  join(directoryWith(t, { 'spec.json': encode(JSON.stringify(value, null, '\t')) }), 'spec.json');
const format = (version = '1.0.0') => ({ format: 'cell,report', version });
const stream = (type, key, more) => ({ ...format(), type, config_key: key, ...more });
const parameter = (name, value, more) => ({ name, value, description: '', ...more });
const spec = (name, { publishes = [], subscribes = [], calls = [], provides = [], ...rest } = {}) => ({
  self: { name, version: '1.0.0', description: '', component_type: 'docker' },
  streams: { publishes, subscribes },
  services: { calls, provides },
  parameters: [],
  auxilary: { healthcheck: { type: 'http', endpoint: '/' }, ports: ['8080:0'] },
  artifacts: [{ uri: 'image', type: 'docker image' }],
  ...rest,
});

const MAPPER = spec('mapper', {
  publishes: [stream('message router', 'a.b/out'), stream('message router', 'a.b/out'), stream('https', 'next')],
  subscribes: [stream('data_router', 'in', { route: '/delivery', decompress: true })],
  calls: [{ config_key: 'lookup', request: format(), response: format('2.0.0') }],
  parameters: [
    parameter('a.limit', 5, { constraints: [{ less_than: 10 }] }),
    parameter('enabled', 'false'),
    parameter('streams_subscribes', '{"extra":1}'),
  ],
});

test('a valid spec passes in any encoding, and a broken constraint is only a warning', async (t) => {
  const breaking = spec('a', {
    parameters: [parameter('word', 'x', { constraints: [{ valid_values: ['y'] }, { min_length: 1 }] })],
  });
  const { code, stderr } = await server.command([
    'component',
    'validate',
    saved(t, breaking, (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')),
  ]);
  assert.equal(code, 0);
  assert.match(
    stderr,
    /^warning: .*spec.json:\d+: parameters\[0\].value: the value of word breaks its constraint valid_values \["y"\].\n$/,
  );
});

test('every problem in a spec is told at once', async (t) => {
  const broken = spec('a', {
    subscribes: [stream('data router', 'k'), stream('pigeon', 'k')],
    parameters: [{ name: 1, constraints: [{ about: 1 }] }],
    auxiliary: {},
  });
  const { code, stderr } = await server.command([
    'component',
    'validate',
    saved(t, { ...broken, self: { ...broken.self, version: '1.0' }, artifacts: undefined }),
  ]);
  assert.equal(code, 1);
  for (const pattern of [
    /spec.json:4: self.version: it must be a version/,
    /subscribes\[0\].route: it is missing/,
    /subscribes\[1\].type: it must be one of/,
    /parameters\[0\].name: it must be a string/,
    /parameters\[0\].value: it is missing/,
    /constraints\[0\].about: a constraint is one of/,
    /artifacts: it is missing/,
    /auxiliary: it is spelled auxilary/,
  ]) {
    assert.match(stderr, pattern);
  }
});

test('the configuration is generated offline from connection objects and overrides', async (t) => {
  const connections = {
    'a.b/out': { type: 'message router', aaf_username: 'u', dmaap_info: { topic_url: 'url' } },
    in: { dmaap_info: { username: 'r' } },
    next: ['h:1'],
  };
  const config = (...flags) => [
    'component',
    'config',
    saved(t, MAPPER),
    '--connections',
    saved(t, connections),
    ...flags,
  ];
  assert.deepEqual(await server.output(config('--set', 'a.limit=7', '--set', 'enabled=true')), {
    'a.limit': 7,
    enabled: 'true',
    streams_publishes: {
      'a.b/out': { type: 'message_router', aaf_username: 'u', aaf_password: null, dmaap_info: { topic_url: 'url' } },
      next: ['h:1'],
    },
    streams_subscribes: {
      extra: 1,
      in: { type: 'data_router', dmaap_info: { username: 'r', delivery_url: 'http://mapper:8080/delivery' } },
    },
    services_calls: { lookup: [] },
  });
  assert.match(
    (await server.command(config('--set', 'limit=7'))).stderr,
    /--set: limit: the spec has no such parameter/,
  );
});

test("a CDAP spec's preferences come beside its configuration", async (t) => {
  const program = { program_type: 'flows', program_id: 'F' };
  const cdap = spec('app', {
    self: { name: 'app', version: '1.0.*', description: '', component_type: 'cdap' },
    auxilary: { streamname: 's', artifact_name: 'a', artifact_version: '1.0.0', programs: [program] },
    parameters: {
      app_config: [parameter('a', 1)],
      app_preferences: [parameter('b', 2)],
      program_preferences: [{ ...program, program_pref: [parameter('c', 3)] }],
    },
  });
  assert.deepEqual(await server.output(['component', 'config', saved(t, cdap), '--parameters', saved(t, { c: 4 })]), {
    app_config: { a: 1, streams_publishes: {}, streams_subscribes: {}, services_calls: {} },
    app_preferences: { b: 2 },
    program_preferences: [{ ...program, program_pref: { c: 4 } }],
  });
});

test('registered components meet by name on a feed, and by format and version over HTTP, in any order', async (t) => {
  const subscriber = await startSubscriber(t);
  const register = (value, ...flags) => server.output(['component', 'register', saved(t, value), ...flags]);
  const mapper = () =>
    register(MAPPER, '--bind', 'in=bulk', '--bind', 'a.b/out=cells.out', '--base-url', `${subscriber.url}/`);
  const first = await mapper();
  assert.equal(first.streams_publishes['a.b/out'].dmaap_info.topic_url, `${server.url}/events/cells.out`);
  assert.deepEqual(await mapper(), first);

  const { streams_publishes: streams } = await register(
    spec('collector', { publishes: [stream('data_router', 'files')] }),
    '--bind',
    'files=bulk',
  );
  const { publish_url: url, username, password } = streams.files.dmaap_info;
  const publish = () => server.request('PUT', `${new URL(url).pathname}/a`, { auth: [username, password], body: 'x' });
  assertStatus(await publish(), 204);
  assert.equal((await subscriber.waitForFile('a')).path, '/delivery/a');

  await register(
    spec('sink', {
      subscribes: [{ ...format('1.0.*'), type: 'http', route: '/' }],
      provides: [{ route: '/', request: format(), response: format('3.0.0') }],
    }),
  );
  await register(spec('directory', { provides: [{ route: '/', request: format(), response: format('2.0.0') }] }));
  const bound = await server.getJson('/service_component/mapper');
  assert.deepEqual([bound.streams_publishes.next, bound.services_calls.lookup], [['sink:8080'], ['directory:8080']]);

  await server.output(['component', 'remove', 'mapper']);
  await server.expect(404, 'GET', '/service_component/mapper');
  assertStatus(await publish(), 204);
});

test('binding replaces whole strings at any depth, and the request id comes back', async () => {
  const config = {
    a: [{ b: '<< key >> and more' }],
    missing: '<<constructor>>',
    inner: 'x <<key>>',
    related: '{{nobody}}',
  };
  const json = { config, dmaap: { key: { url: '<<key>>' } }, extras: { policies: { items: [1] }, dti: 2, rels: [] } };
  await server.expect(204, 'PUT', '/api/v1/components/manual', { auth: ADMIN, json });
  const bound = { a: [{ b: { url: '<<key>>' } }], missing: {}, inner: 'x <<key>>', related: [] };
  const reply = await server.expect(200, 'GET', '/service_component_all/manual', {
    headers: { 'x-ecomp-requestid': 'r-1' },
  });
  assert.deepEqual(
    [reply.json, reply.headers['x-onap-requestid']],
    [{ config: bound, policies: { event: {}, items: [1] }, dti: 2 }, 'r-1'],
  );
  assert.deepEqual(await server.getJson('/dmaap/manual'), json.dmaap);
});
