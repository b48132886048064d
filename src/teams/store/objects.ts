// Reads and changes the team of any kind of object.
import type { Knex } from 'knex';
import { FEED_CHANGED, SUBSCRIPTION_CHANGED } from '../../data-router/channels.js';
import { ACCESS_CHANGED } from '../../http/access.js';
import { API_KEY_CHANGED, GROUP_CHANGED, TOPIC_CHANGED } from '../../message-router/channels.js';
import { PUSH_CHANGED } from '../../push/channels.js';
import { setTopicTeam } from '../../push/store/pushes.js';
import type { Change } from '../../storage/change.js';
import { EVERY_KEY } from '../../storage/notifier.js';
import { liveObjects, TEAM_TABLES, type StoredKind } from '../../storage/team-objects.js';
import { chunksOf } from '../../support/collections.js';

export interface StoredObject {
  kind: StoredKind;
  /** Its primary key. */
  id: number | string;
  name: string;
  team: string;
  /** An identity, or any other text. */
  creator: string;
}

/** SQL expressions, and what else must happen when the team changes. */
interface Layout {
  id: string;
  name: string;
  creator: string;
  /** How a request names it, if not by `id`. */
  reference?: string;
  /** No two objects of a team may agree in these columns. */
  unique?: string[];
  alsoSet?: object;
  channel?: string;
}

const ID_AS_TEXT = 'cast(id as text)';
const GROUP_NAME = "(select t.name from topics t where t.id = topic_id) || '/' || name";

const LAYOUTS: Record<StoredKind, Layout> = {
  feed: { id: 'id', name: 'name', creator: 'creator', unique: ['live_name', 'live_version'], channel: FEED_CHANGED },
  subscription: {
    id: 'id',
    name: ID_AS_TEXT,
    creator: 'creator',
    alsoSet: { is_for_team: true },
    channel: SUBSCRIPTION_CHANGED,
  },
  ownerGroup: { id: 'id', name: 'name', creator: 'creator', unique: ['lower_name'] },
  topic: { id: 'id', name: 'name', creator: 'owner', reference: 'name', channel: TOPIC_CHANGED },
  group: { id: 'id', name: GROUP_NAME, creator: 'creator', reference: GROUP_NAME, channel: GROUP_CHANGED },
  push: { id: 'id', name: ID_AS_TEXT, creator: 'creator', alsoSet: { is_for_team: true }, channel: PUSH_CHANGED },
  key: { id: 'key', name: 'key', creator: "''", channel: API_KEY_CHANGED },
  deployment: { id: 'name', name: 'name', creator: "''" },
  component: { id: 'name', name: 'name', creator: "''" },
};

const KEYS_AT_A_TIME = 500;

async function select(db: Knex, kind: StoredKind, where: Knex.QueryCallback): Promise<StoredObject[]> {
  const { id, name, creator } = LAYOUTS[kind];
  const columns = db.raw(`${id} as id, ${name} as name, ${creator} as creator, team`);
  const rows = await liveObjects(db, kind).where(where).orderByRaw('1').select<StoredObject[]>(columns);
  return rows.map((row) => ({ ...row, kind }));
}

export const objectsOfTeam = (db: Knex, kind: StoredKind, team: string): Promise<StoredObject[]> =>
  select(db, kind, (query) => void query.where({ team }));

export const objectsOfKind = (db: Knex, kind: StoredKind): Promise<StoredObject[]> => select(db, kind, () => undefined);

export const isNamedById = (kind: StoredKind): boolean => LAYOUTS[kind].reference === undefined;

/** `references` are ids or names, as a request gives them. */
export async function objectsNamed(db: Knex, kind: StoredKind, references: readonly (number | string)[]) {
  const { id, reference = id } = LAYOUTS[kind];
  const found: StoredObject[] = [];
  for (const some of chunksOf([...references], KEYS_AT_A_TIME)) {
    const isAmong = `${reference} in (${some.map(() => '?').join()})`;
    found.push(...(await select(db, kind, (query) => void query.whereRaw(isAmong, some))));
  }
  return found;
}

/** The name of an object that the team would have twice if it were given those with these ids. */
export async function findClash(db: Knex, kind: StoredKind, ids: StoredObject['id'][], team: string) {
  const { id, unique } = LAYOUTS[kind];
  if (!unique) return undefined;
  const read = async (where: Knex.QueryCallback) =>
    liveObjects(db, kind)
      .where(where)
      .select<Record<string, string>[]>('name', ...unique);
  const rows = await read((query) => void query.where({ team }));
  for (const some of chunksOf(ids, KEYS_AT_A_TIME)) rows.push(...(await read((query) => void query.whereIn(id, some))));
  const seen = new Set<string>();
  return rows.find((row) => seen.size === seen.add(JSON.stringify(unique.map((column) => row[column]))).size)?.name;
}

export async function setTeam({ trx, announce }: Change, kind: StoredKind, ids: StoredObject['id'][], team: string) {
  const { id, alsoSet, channel } = LAYOUTS[kind];
  for (const some of chunksOf(ids, KEYS_AT_A_TIME))
    await trx(TEAM_TABLES[kind].table)
      .whereIn(id, some)
      .update({ team, ...alsoSet });
  if (kind === 'topic') await setTopicTeam(trx, team);
  if (channel) announce(channel, EVERY_KEY);
  // Every subscription and push then checks whether it still has its right.
  announce(ACCESS_CHANGED, EVERY_KEY);
}
