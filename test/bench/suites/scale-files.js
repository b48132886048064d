// Kept files, replays, backups, name filters, notices and the charts' history at ten times their usual size.
import { finished } from 'node:stream/promises';
import { beginBackup } from '../../support/backups.js';
import { PUBLISHER } from '../../support/data-router.js';
import { basic, CLOSED_URL } from '../../support/http.js';
import { eventually } from '../../support/waiting.js';
import { compareGrowth, each, idling, inTurn } from '../growth.js';
import { createClient, startPeer } from '../measuring.js';

const BODY = Buffer.alloc(1024);
const QUIET = { 'delivery-retry-initial': '1h' };

async function feedOn(root, client, fields) {
  const { id } = await root.create('feeds', { logins: [{ id: PUBLISHER[0], password: PUBLISHER[1] }], ...fields });
  const headers = { Authorization: basic(...PUBLISHER) };
  return { id, put: (name) => client('PUT', `${root.url}/publish/${id}/${name}`, headers, BODY) };
}

async function keptFiles(root, size, owner) {
  const [client, receiver] = [createClient(owner), await startPeer(owner, 'receiver')];
  // At this limit each further file makes the oldest one go.
  const feed = await feedOn(root, client, { name: 'kept', keep: { maxBytes: size * BODY.length } });
  await each(size, (n) => feed.put(`file-${n}.csv`));
  const { id } = await root.create('subscriptions', { feedId: feed.id, url: receiver });
  return {
    async 'a replayed file'() {
      await root.expect(202, 'POST', `/api/v1/subscriptions/${id}/replay`, { json: { from: 'start' } });
      await client('GET', `${receiver}/${size * BODY.length}`);
      return size;
    },
    async 'a file in a backup'() {
      await finished((await beginBackup(root)).resume());
      return size;
    },
    'a page of the list': () => inTurn(10, () => root.getJson(`/api/v1/feeds/${feed.id}/files?limit=50&states=true`)),
    'a publish': () => each(500, (n) => feed.put(`later-${n}.csv`)),
  };
}

async function nameFilters(root, size, owner) {
  const [client, receiver] = [createClient(owner), await startPeer(owner, 'receiver')];
  const feed = await feedOn(root, client, { name: 'filtered' });
  await each(size, (n) => root.create('subscriptions', { feedId: feed.id, url: receiver, only: [`${n}-*.{csv,xml}`] }));
  return {
    async 'a publish, for each'() {
      await each(300, (n) => feed.put(`${n % size}-file.csv`));
      await client('GET', `${receiver}/${300 * BODY.length}`);
      return 300 * size;
    },
  };
}

async function troubles(root, size, owner) {
  const client = createClient(owner);
  const feed = await feedOn(root, client, { name: 'failing' });
  await root.create('topics', { name: 'local.trunkline.notices' });
  await each(size, () => root.create('subscriptions', { feedId: feed.id, url: CLOSED_URL }));
  await feed.put('file');
  await eventually(
    async () => (await root.getJson('/api/v1/topics/local.trunkline.notices')).endOffset >= size,
    120_000,
  );
  return { 'an idle second of each': idling(2, size) };
}

async function charts(root, size, owner) {
  const client = createClient(owner);
  await each(size, async (n) => {
    await (await feedOn(root, client, { name: `feed${n}` })).put('file');
    await root.create('topics', { name: `topic${n}` });
  });
  return {
    'an idle second of each': idling(1, size),
    'reading the history': () => inTurn(20, () => root.getJson('/api/v1/history')),
  };
}

export const run = (plan) =>
  compareGrowth(plan, {
    'kept files': { usual: 2000, fill: keptFiles },
    'name filters': { usual: 20, fill: nameFilters },
    'troubles with notices': { usual: 100, options: QUIET, fill: troubles },
    'charted feeds and topics': { usual: 100, options: { 'chart-interval': '1s' }, fill: charts },
  });
