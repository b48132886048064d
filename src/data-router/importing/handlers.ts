import type { Knex } from 'knex';
import { Problems } from '../../http/errors.js';
import type { OperatorHandlers } from '../../http/operations.js';
import { applyChange, type Change } from '../../storage/change.js';
import { EVERY_KEY } from '../../storage/notifier.js';
import { insertRows, skipIdsUpTo, type SqlValue } from '../../storage/sql.js';
import type { Storage } from '../../storage/storage.js';
import { MAX_LIVE_FEEDS, newFeedRow } from '../store/feeds.js';
import { MAX_LIVE_SUBSCRIPTIONS, newSubscriptionRow } from '../store/subscriptions.js';
import { FEED_CHANGED, SUBSCRIPTION_CHANGED } from '../channels.js';
import type { DataRouterSettings } from '../settings.js';
import { readDump, type Takeover } from './dump.js';

const MAX_PROBLEMS = 50;

type Row = Record<string, SqlValue> & { id: number };

interface Table {
  name: string;
  kind: string;
  rows: Row[];
  /** A stored row of the same id that agrees in these was imported before, and is replaced. */
  sameIf: string[];
  /** No two rows may agree in these, unless they are null. */
  unique?: string[];
  maxLive?: number;
}

function tablesOf({ feeds, subscriptions, groups }: Takeover): Table[] {
  const now = Date.now();
  const gone = { live_name: null, live_version: null, deleted_at: now };
  return [
    {
      name: 'feeds',
      kind: 'feed',
      rows: feeds.map((feed) => ({ id: feed.id, ...newFeedRow(feed), deleted_at: null, ...(feed.deleted && gone) })),
      sameIf: ['name', 'version'],
      unique: ['live_name', 'live_version'],
      maxLive: MAX_LIVE_FEEDS,
    },
    {
      name: 'subscriptions',
      kind: 'subscription',
      rows: subscriptions.map((one) => ({ id: one.id, ...newSubscriptionRow(one), deleted_at: null })),
      sameIf: ['feed_id', 'creator'],
      maxLive: MAX_LIVE_SUBSCRIPTIONS,
    },
    {
      name: 'owner_groups',
      kind: 'group',
      rows: groups.map((group) => ({ ...group, lower_name: group.name.toLowerCase(), creator: '', updated_at: now })),
      sameIf: ['authid'],
      unique: ['lower_name'],
    },
  ];
}

async function conflictsIn(
  db: Knex,
  { name, kind, rows, sameIf, unique = [], maxLive }: Table,
): Promise<Problems['problems']> {
  const columns = ['id', ...sameIf, ...unique, ...(maxLive ? ['deleted_at'] : [])];
  const after = new Map((await db(name).select<Row[]>(columns)).map((row) => [row.id, row]));
  const problems: Problems['problems'] = [];
  const report = (id: number, detail: string): void => void problems.push({ where: `${kind} ${id}`, detail });
  const seen = new Set<number>();
  for (const row of rows) {
    const stored = after.get(row.id);
    if (seen.has(row.id)) report(row.id, 'The dump has this id twice.');
    else if (stored && sameIf.some((column) => stored[column] !== row[column]))
      report(row.id, `Another ${kind} has this id here. Import into a server that has not given it out.`);
    seen.add(row.id);
    after.set(row.id, row);
  }
  const holders = new Map<string, number>();
  for (const row of after.values()) {
    const key = unique.map((column) => row[column]);
    if (key.length === 0 || key.includes(null)) continue;
    const holder = holders.get(JSON.stringify(key));
    if (holder !== undefined) report(row.id, `It has the name of ${kind} ${holder}.`);
    holders.set(JSON.stringify(key), row.id);
  }
  if (maxLive && [...after.values()].filter((row) => row.deleted_at === null).length > maxLive)
    problems.push({ where: name, detail: `There would be more than the limit of ${maxLive}.` });
  return problems;
}

async function ensureFits(db: Knex, tables: Table[], { problems: ofDump }: Takeover): Promise<void> {
  let problems = ofDump;
  for (const table of tables) problems = problems.concat(await conflictsIn(db, table));
  if (problems.length > 0) throw new Problems(problems.slice(0, MAX_PROBLEMS));
}

async function store({ trx, announce }: Change, tables: Table[], { highestIds }: Takeover): Promise<void> {
  for (const { name, rows } of tables) {
    const replaced = Object.keys(rows[0] ?? {}).filter(
      (column) => !['id', 'created_at', 'annotations'].includes(column),
    );
    const assignments = replaced.map((column) => `${column} = excluded.${column}`).join();
    // The deleted ones first, since they may give up a name that another takes.
    const ordered = rows.toSorted((a, b) => Number(b.deleted_at ?? 0) - Number(a.deleted_at ?? 0));
    await insertRows(trx, name, ordered, `on conflict (id) do update set ${assignments}`);
    if (highestIds[name]) await skipIdsUpTo(trx, name, highestIds[name]);
  }
  for (const channel of [FEED_CHANGED, SUBSCRIPTION_CHANGED]) announce(channel, EVERY_KEY);
}

export function importHandlers(storage: Storage, settings: DataRouterSettings) {
  return {
    async importProvisioning(request) {
      const { dryRun = false, olderSpelling = false } = request.query;
      const takeover = readDump(await request.json(), settings, olderSpelling);
      const tables = tablesOf(takeover);
      if (dryRun) await ensureFits(storage.db.read, tables, takeover);
      else {
        await applyChange(storage, async (change) => {
          await ensureFits(change.trx, tables, takeover);
          await store(change, tables, takeover);
        });
      }
      const { feeds, subscriptions, groups, warnings } = takeover;
      const live = feeds.filter(({ deleted }) => !deleted);
      return {
        status: 200,
        body: { feeds: live.length, subscriptions: subscriptions.length, groups: groups.length, warnings },
      };
    },
  } satisfies Partial<OperatorHandlers>;
}
