import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse, stringify } from 'yaml';
import { directoryWith } from '../support/cleanup.js';
import { run } from '../support/processes.js';
import { composeProject, DEPLOY, kustomizer, output } from './files.js';

/** The schemas let an unknown field pass, so this notes which fields they never look at. */
function watched(value, path, unread) {
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([key, member]) => {
    unread.add(`${path}.${key}`);
    return [key, watched(member, `${path}.${key}`, unread)];
  });
  return new Proxy(Array.isArray(value) ? entries.map(([, member]) => member) : Object.fromEntries(entries), {
    get(target, key) {
      unread.delete(`${path}.${String(key)}`);
      return target[key];
    },
  });
}

async function schemaProblems(object) {
  const [version, group = 'core'] = object.apiVersion.split('/').reverse();
  const name = [group, version, object.kind].map((part) => part[0].toUpperCase() + part.slice(1)).join('');
  // The package's classes copy an object before they validate it, so its compiled schemas are used directly.
  const { validate } = await import(`../../node_modules/kubernetes-models/_schemas/IoK8sApi${name}.mjs`);
  const unread = new Set();
  validate(watched(object, '', unread));
  return [...(validate.errors ?? []).map(({ instancePath }) => instancePath), ...unread];
}

test("every overlay fits Kubernetes' schemas, which catch a wrong type and a mistyped field", async (t) => {
  const kustomize = await kustomizer(t);
  for (const overlay of ['single', 'cluster', 'onap']) {
    const objects = await kustomize(overlay);
    for (const object of objects) assert.deepEqual(await schemaProblems(object), [], `${overlay}: ${object.kind}`);

    const deployment = objects.find(({ kind }) => kind === 'Deployment');
    const { labels } = deployment.spec.template.metadata;
    for (const { spec } of objects.filter(({ spec }) => spec?.selector))
      assert.deepEqual(spec.selector.matchLabels ?? spec.selector, labels);
    Object.assign(deployment.spec, { replicas: 'two', replica: 2 });
    assert.deepEqual([...new Set(await schemaProblems(deployment))], ['/spec/replicas', '.spec.replica']);
  }
});

test("ONAP's overlay also fits on the cluster, as its comment says", async (t) => {
  const kustomize = await kustomizer(t, (directory) => {
    const path = join(directory, 'onap/kustomization.yaml');
    writeFileSync(path, readFileSync(path, 'utf8').replace('- ../single', '- ../cluster'));
  });
  const { data } = (await kustomize('onap')).find(({ kind }) => kind === 'ConfigMap');
  assert.deepEqual([data.TRUNKLINE_AUTH, data.TRUNKLINE_NATS_FILE], ['open', '/etc/trunkline/secrets/nats']);
});

test('making the secrets again replaces none', async (t) => {
  const project = await composeProject(t);
  const secrets = () => ['secret-key', 'admin-password', 'postgres-password', 'database'].map(project.secret);
  const before = secrets();
  await output(join(project.cwd, 'make-secrets.sh'), []);
  assert.deepEqual(secrets(), before);
  assert.equal(new Set(before).size, 4);
});

test('systemd has no remark on the unit', async () => {
  const verified = await run('systemd-analyze', ['verify', join(DEPLOY, 'systemd/trunkline.service')]);
  assert.equal(verified.code, 0, verified.stderr);
  assert.doesNotMatch(verified.stdout + verified.stderr, /trunkline/);
});

/** For each alert, its series with their values when all is well and when it must fire, in promtool's notation. */
const ALERTS = {
  Down: [['up', '1x90', '0x90']],
  NotReady: [['trunkline_ready', '1x90', '0x90']],
  WorkersDying: [['trunkline_worker_replacements_total', '2x90', '0+1x90']],
  DiskNearlyFull: [['trunkline_disk_free_bytes', '3e9x90', '1e9x90']],
  ServerErrors: [
    ['trunkline_http_requests_total{status="200"}', '0+100x90', '0+100x90'],
    ['trunkline_http_requests_total{status="503"}', '0+1x90', '0+10x90'],
  ],
  FilesWaiting: [['trunkline_backlog_age_seconds', '600x90', '0+60x90']],
  DeadFiles: [['trunkline_dead_letters', '0x90', '1x90']],
  GroupStalled: [['trunkline_stalled_groups', '0x90', '1x90']],
  DeadEvents: [['trunkline_consumer_dead_letters', '0x90', '1x90']],
  EventsMissed: [['trunkline_events_skipped_total', '5x90', '5x60 6x30']],
  PushWaiting: [['trunkline_push_backlog_age_seconds', '600x90', '0+60x90']],
  DeadPushedEvents: [['trunkline_push_dead_letters{topic="a",push="1"}', '0x90', '1x90']],
  QuotaNearlyReached: [
    ['trunkline_team_usage{team="a",quota="feeds"}', '80x90', '95x90'],
    ['trunkline_team_quota{team="a",quota="feeds"}', '100x90', '100x90'],
  ],
  CertificateExpiring: [['trunkline_certificate_expiry_timestamp_seconds', '9e6x90', '9e5x90']],
};

test('promtool takes the rules, and each alert fires for its own trouble only', async (t) => {
  const rules = join(DEPLOY, 'prometheus/alerts.yaml');
  const names = parse(readFileSync(rules, 'utf8')).groups[0].rules.map(({ alert }) => alert.replace('Trunkline', ''));
  assert.deepEqual(names, Object.keys(ALERTS));

  const withJob = (series) => series.replace(/\{|$/, (brace) => (brace ? '{job="trunkline",' : '{job="trunkline"}'));
  const tests = names.map((troubled) => ({
    interval: '1m',
    input_series: Object.entries(ALERTS).flatMap(([name, all]) =>
      all.map(([series, well, bad]) => ({ series: withJob(series), values: name === troubled ? bad : well })),
    ),
    promql_expr_test: [
      {
        expr: 'count by (alertname) (ALERTS{alertstate="firing"})',
        eval_time: '80m',
        exp_samples: [{ labels: `{alertname="Trunkline${troubled}"}`, value: 1 }],
      },
    ],
  }));
  const cwd = directoryWith(t, { 'tests.yaml': stringify({ rule_files: [rules], tests }) });
  await output('promtool', ['check', 'rules', rules]);
  assert.match(await output('promtool', ['test', 'rules', 'tests.yaml'], { cwd }), /SUCCESS/);
});
