// Starts a server with exactly the arguments, environment, user and mounts of each file. They share a port, so one runs at a time.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createClient } from '../../dist/src/client/index.js';
import { createAuthority } from '../support/certificates.js';
import { startNats, startPostgres } from '../support/engines.js';
import { send } from '../support/http.js';
import { startSubscriber } from '../support/subscriber.js';
import { eventually } from '../support/waiting.js';
import { container, dockerVolume, IMAGE, readableDirectory, temporaryVolume, volume } from './containers.js';
import { composeProject, DEPLOY, kustomizer } from './files.js';

const SERVER_URL = 'http://127.0.0.1:3904';
const PASSWORD = 'a password for the test';
const SECRETS = { 'secret-key': 'k'.repeat(32), 'admin-password': PASSWORD };

/** Too large for the database, so it goes to the spool or to JetStream. */
const LARGE_FILE = 'x'.repeat(100_000);

async function launch(box, command, auth = 'teams') {
  const server = await box.start(command);
  await server.listening();
  await eventually(() => server.stderr.includes('"started"'));
  assert.match(server.stderr, new RegExp(`"auth":"${auth}","secretKey":"\\w+`));
  assert.doesNotMatch(server.stderr, /^trunkline: |"level":"error"/m);
  return server;
}

async function stop(server) {
  await server.stop();
  assert.match(server.stderr, /"msg":"stopped"/);
}

async function doMainJob(t, url, password, name = 'counters') {
  const client = createClient({ url, user: 'admin', password });
  const subscriber = await startSubscriber(t);
  const { data: feed } = await client.feeds.create({ body: { name, logins: [{ id: 'a', password: 'a' }] } });
  await client.subscriptions.create({ body: { feedId: feed.id, url: subscriber.url } });
  await client.files.send({ feedId: feed.id, name: 'large.txt', content: LARGE_FILE, asOperator: true });
  assert.equal(String((await subscriber.waitForFile('large.txt')).body), LARGE_FILE);
  await client.topics.create({ body: { name } });
  await client.events.send({ topic: name, events: [{ text: 'down' }] });
  for await (const { events } of client.events.consume({ topic: name, group: 'pager', from: 'start' })) {
    assert.equal(events[0].text, 'down');
    break;
  }
  assert.equal((await send(url, 'GET', '/console/app.js')).status, 200);
  return { client, feed };
}

/** `volumes` keeps the named volumes, for the services that share one. */
function composeContainer(t, file, name, volumes = new Map()) {
  const { environment, secrets = [], tmpfs = [], volumes: mounts } = file.services[name];
  const writable = Object.fromEntries(tmpfs.map((path) => [path, temporaryVolume(t)]));
  const readOnly = Object.fromEntries(
    secrets.map(({ source }) => [`/run/secrets/${source}`, file.secrets[source].file]),
  );
  for (const [source, path, mode] of mounts.map((mount) => mount.split(':'))) {
    if (mode === 'ro') readOnly[path] = source;
    else writable[path] = volumes.set(source, volumes.get(source) ?? dockerVolume(t, path)).get(source);
  }
  return container(t, { env: environment, writable, readOnly });
}

const SERVE = [...IMAGE.entrypoint, ...IMAGE.args];

test('the image runs unprivileged and read-only, and does not start until a mode is chosen', async (t) => {
  const box = container(t, { writable: { '/data': dockerVolume(t, '/data') } });
  const { stdout } = await box.exec(['sh', '-c', 'id -u; grep CapEff /proc/self/status; touch /app/new 2>&1']);
  assert.match(stdout, /^1000\nCapEff:\s+0+\n.*Read-only file system/);
  assert.match((await box.exec(SERVE)).stderr, /--auth must be given/);
  assert.equal((await box.exec(IMAGE.healthCheck)).code, 1);
});

test('compose: one server, with its health check, commands, a backup and the metrics of the alerts', async (t) => {
  const project = await composeProject(t);
  const box = composeContainer(t, await project.read('single.yaml'), 'trunkline');
  const server = await launch(box, SERVE);
  const password = project.secret('admin-password');
  const { client } = await doMainJob(t, SERVER_URL, password);
  for (const command of [IMAGE.healthCheck, ['trunkline', 'status'], ['trunkline', 'backup', '/data/backup.tar']]) {
    const { code, stderr } = await box.exec(command);
    assert.equal(code, 0, stderr);
  }

  // One alert's metric is only there with workers.
  await stop(server);
  await launch(box, [...SERVE, '--workers', '2']);
  assert.equal((await client.feeds.list()).data.items[0].name, 'counters');
  const { text } = await send(SERVER_URL, 'GET', '/metrics', { auth: ['admin', password] });
  for (const [name] of readFileSync(join(DEPLOY, 'prometheus/alerts.yaml'), 'utf8').matchAll(/trunkline_\w+/g))
    assert.ok(text.includes(`# TYPE ${name} `), name);
});

test('compose: each node of the cluster, behind the balancer', async (t) => {
  const project = await composeProject(t);
  const file = await project.read('cluster.yaml');
  // The URL in the secret names the usual port, and the password is checked.
  const rules = 'host all test 127.0.0.1/32 trust\nhost all all 127.0.0.1/32 scram-sha-256\n';
  const postgres = await startPostgres(t, { files: { 'pg_hba.conf': rules }, port: 5432 });
  const { POSTGRES_USER: user } = file.services.postgres.environment;
  await postgres.query(`create user ${user} superuser password '${project.secret('postgres-password')}'`);
  await postgres.query(`create database ${user} owner ${user}`);

  // Caddy's own image gives it a home directory.
  const caddy = ['env', 'HOME=/nonexistent', 'caddy', 'run', '--config', '/etc/caddy/Caddyfile'];
  await composeContainer(t, file, 'balancer').start(caddy);
  const balancer = `http://127.0.0.1:${file.services.balancer.ports[0].split(/[:/]/)[2]}`;
  const volumes = new Map();
  for (const name of ['node-1', 'node-2']) {
    const node = await launch(composeContainer(t, file, name, volumes), SERVE);
    await eventually(async () => (await send(balancer, 'GET', '/readyz').catch(() => ({}))).status === 200);
    const { feed } = await doMainJob(t, balancer, project.secret('admin-password'), name);
    assert.equal(`node-${feed.id}`, name);
    await stop(node);
  }
});

/** Starts the overlay's pod, probes it, and resolves to the container's port behind each port of each service. */
async function startPod(t, overlay, secrets, auth) {
  const objects = await (await kustomizer(t))(overlay);
  const named = (kind, name) => objects.find((one) => one.kind === kind && one.metadata.name === name);
  const { containers, volumes, securityContext } = named('Deployment', 'trunkline').spec.template.spec;
  const [{ args, envFrom, volumeMounts, ports, startupProbe, livenessProbe, readinessProbe }] = containers;

  const [writable, readOnly] = [{}, {}];
  for (const { name, mountPath } of volumeMounts) {
    const { secret, persistentVolumeClaim: claim } = volumes.find((one) => one.name === name);
    if (claim) assert.ok(named('PersistentVolumeClaim', claim.claimName));
    if (secret) readOnly[mountPath] = readableDirectory(t, secrets[secret.secretName]);
    // The kubelet leaves a volume to root, and opens it to the pod's fsGroup.
    else writable[mountPath] = volume(t, { uid: 0, gid: securityContext.fsGroup, mode: 0o2775 });
  }
  const env = named('ConfigMap', envFrom[0].configMapRef.name).data;
  const user = `${securityContext.runAsUser}:${securityContext.runAsGroup}`;
  await launch(container(t, { env, user, writable, readOnly }), [...IMAGE.entrypoint, ...args], auth);

  const portOf = (name) => ports.find((port) => port.name === name).containerPort;
  for (const { httpGet } of [startupProbe, livenessProbe, readinessProbe])
    assert.equal((await send(`http://127.0.0.1:${portOf(httpGet.port)}`, 'GET', httpGet.path)).status, 200);
  const services = objects.filter(({ kind }) => kind === 'Service');
  return new Map(
    services.flatMap(({ metadata, spec }) =>
      spec.ports.map(({ port, targetPort }) => [`${metadata.name}:${port}`, portOf(targetPort)]),
    ),
  );
}

test('Kubernetes: one server', async (t) => {
  const ports = await startPod(t, 'single', { trunkline: SECRETS });
  await doMainJob(t, `http://127.0.0.1:${ports.get('trunkline:3904')}`, PASSWORD);
});

test('Kubernetes: a node of the cluster', async (t) => {
  const [postgres, nats] = await Promise.all([startPostgres(t), startNats(t)]);
  await startPod(t, 'cluster', { trunkline: { ...SECRETS, database: `${postgres.url}/postgres`, nats: nats.url } });
  await doMainJob(t, SERVER_URL, PASSWORD);
});

test("Kubernetes: ONAP's names and ports take its clients' requests", async (t) => {
  const authority = createAuthority(t);
  const { cert, key } = authority.issue();
  const secrets = { trunkline: SECRETS, 'trunkline-tls': { 'tls.crt': cert, 'tls.key': key } };
  const ports = await startPod(t, 'onap', secrets, 'open');
  const request = (url, method, { headers, ...options }) => {
    const { protocol, host, hostname, port, pathname } = new URL(url);
    const target = ports.get(`${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`);
    const tls = { ca: authority.cert, servername: 'localhost' };
    return send(`${protocol}//127.0.0.1:${target}`, method, pathname, {
      ...options,
      ...tls,
      headers: { ...headers, Host: host },
    });
  };

  for (const origin of ['http://message-router:3904', 'https://message-router:3905'])
    assert.equal((await request(`${origin}/events/unauthenticated.ALARMS`, 'POST', { json: { a: 1 } })).status, 200);
  const headers = { 'X-DMAAP-DR-ON-BEHALF-OF': 'dcae', 'Content-Type': 'application/vnd.dmaap-dr.feed' };
  const authorization = { classification: 'none', endpoint_ids: [{ id: 'a', password: 'a' }], endpoint_addrs: [] };
  for (const origin of [
    'http://dmaap-dr-prov',
    'http://dmaap-dr-prov:8080',
    'https://dmaap-dr-prov',
    'https://dmaap-dr-prov:8443',
  ]) {
    const { json } = await request(origin, 'POST', { headers, json: { name: origin, version: 'v1', authorization } });
    assert.ok(json.links.publish.startsWith(`${origin}/publish/`), json.links.publish);
  }
  for (const origin of ['http://dmaap-dr-node:8080', 'https://dmaap-dr-node:8443'])
    assert.equal((await request(`${origin}/publish/1/a.txt`, 'PUT', { auth: ['a', 'a'], body: 'a' })).status, 204);
});

test("systemd: the unit's command and environment, with the sample configuration", async (t) => {
  const [credentials, user] = ['/run/credentials/trunkline.service', 61_234];
  const unit = readFileSync(join(DEPLOY, 'systemd/trunkline.service'), 'utf8');
  const valuesOf = (key) =>
    [...unit.matchAll(new RegExp(`^${key}=(.*)$`, 'gm'))].map(([, value]) =>
      value.replace('%d', credentials).replace('%S', '/var/lib'),
    );
  const state = volume(t, { uid: user, gid: user, mode: parseInt(valuesOf('StateDirectoryMode')[0], 8) });
  const box = container(t, {
    base: { directory: '/', env: { PATH: IMAGE.env.PATH } },
    user: `${user}:${user}`,
    env: Object.fromEntries(valuesOf('Environment').map((assignment) => assignment.split('='))),
    writable: { [`/var/lib/${valuesOf('StateDirectory')[0]}`]: state, '/tmp': temporaryVolume(t) },
    readOnly: {
      [credentials]: readableDirectory(t, { [valuesOf('LoadCredential')[0].split(':')[0]]: SECRETS['secret-key'] }),
      '/etc/trunkline/config.yaml': join(DEPLOY, 'systemd/config.yaml'),
    },
  });
  const server = await launch(box, valuesOf('ExecStart')[0].split(' '));
  await doMainJob(t, SERVER_URL, readFileSync(join(state, 'admin-password'), 'utf8').trim());
  await stop(server);
});
