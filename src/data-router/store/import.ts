import type { Knex } from 'knex';
import { Problems } from '../../http/errors.js';
import type { Change } from '../../storage/change.js';
import { EVERY_KEY } from '../../storage/notifier.js';
import { insertRows, skipIdsUpTo, type SqlValue } from '../../storage/sql.js';
import { FEED_CHANGED, SUBSCRIPTION_CHANGED, SUBSCRIPTIONS_OF_FEED_CHANGED } from '../channels.js';
import { MAX_LIVE_FEEDS, newFeedRow, type NewFeed } from './feeds.js';
import type { GroupFields } from './owner-groups.js';
import { newSubscriptionRow } from './subscription-rows.js';
import type { NewSubscription } from './subscription-types.js';
import { MAX_LIVE_SUBSCRIPTIONS } from './subscriptions.js';

/** The provisioning of an ONAP Data Router, in this one's terms. */
export interface Takeover {
  feeds: (NewFeed & { id: number; deleted: boolean })[];
  subscriptions: (NewSubscription & { id: number })[];
  groups: (GroupFields & { id: number })[];
  /** The highest id in the dump, by table, also of what is left out. */
  highestIds: Record<string, number>;
  problems: Problems['problems'];
  warnings: string[];
}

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

/** Throws all that keeps the dump from being taken over. */
export async function ensureFits(db: Knex, takeover: Takeover): Promise<void> {
  let { problems } = takeover;
  for (const table of tablesOf(takeover)) problems = problems.concat(await conflictsIn(db, table));
  if (problems.length > 0) throw new Problems(problems.slice(0, MAX_PROBLEMS));
}

export async function storeTakeover({ trx, announce }: Change, takeover: Takeover): Promise<void> {
  const { highestIds } = takeover;
  for (const { name, rows } of tablesOf(takeover)) {
    const replaced = Object.keys(rows[0] ?? {}).filter(
      (column) => !['id', 'created_at', 'annotations', 'team', 'is_for_team'].includes(column),
    );
    const assignments = replaced.map((column) => `${column} = excluded.${column}`).join();
    // The deleted ones first, since they may give up a name that another takes.
    const ordered = rows.toSorted((a, b) => Number(b.deleted_at ?? 0) - Number(a.deleted_at ?? 0));
    await insertRows(trx, name, ordered, `on conflict (id) do update set ${assignments}`);
    if (highestIds[name]) await skipIdsUpTo(trx, name, highestIds[name]);
  }
  // A feed that an earlier import brought, and that this one deletes, may have files waiting.
  await trx('feeds')
    .whereNotNull('deleted_at')
    .where('abandoned_up_to', 0)
    .update({ abandoned_up_to: trx.raw('(select coalesce(max(id), 0) from deliveries)') });
  for (const channel of [FEED_CHANGED, SUBSCRIPTION_CHANGED, SUBSCRIPTIONS_OF_FEED_CHANGED])
    announce(channel, EVERY_KEY);
}
