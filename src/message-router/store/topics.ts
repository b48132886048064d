import type { Knex } from 'knex';
import { NO_TEAM, type Member } from '../../http/teams.js';
import { Cache } from '../../storage/cache.js';
import { applyChange, type Change } from '../../storage/change.js';
import { whereContains, type SqlBoolean } from '../../storage/sql.js';
import type { Platform } from '../../storage/storage.js';
import { EVERY_TEAM, visibleRows, whereInScope } from '../../storage/team-scope.js';
import type { Awaitable } from '../../support/awaitable.js';
import { distinct, present } from '../../support/collections.js';
import { TOPIC_CHANGED } from '../channels.js';
import { badTopicName, limitReached, noSuchTopic } from '../errors.js';
import type { MessageRouterSettings } from '../settings.js';
import { rememberDeletion } from './deleted-topics.js';
import type { TopicRef } from './log/failover.js';
import { TOPICS_SCOPE } from './scopes.js';

const MAX_TOPICS = 10_000;
const MAX_ACL_KEYS = 1000;

export type AclName = 'readers' | 'writers';

export interface NewTopic extends TopicLimits {
  name: string;
  description: string;
  /** An API key, an AAF identity, or empty. */
  owner: string;
  transactionEnabled: boolean;
  team?: string | undefined;
}

export interface TopicLimits {
  maxAgeMs?: number | undefined;
  maxBytes?: number | undefined;
}

export interface Topic extends NewTopic, Record<AclName, string[]> {
  kind: 'topic';
  id: number;
  team: string;
  createdAt: number;
  /** What another API keeps with it, as JSON. It has no effect here. */
  annotations: string | null;
}

type TopicSummary = Pick<Topic, 'kind' | 'id' | 'name' | 'team' | 'owner' | 'transactionEnabled'>;

interface TopicRow extends Record<AclName, string> {
  id: number;
  name: string | null;
  team: string;
  description: string;
  owner: string;
  transaction_enabled: SqlBoolean;
  annotations: string | null;
  max_age_ms: number | null;
  max_bytes: number | null;
  created_at: number;
  deleted_at: number | null;
}

const table = (db: Knex) => db<TopicRow>('topics');

function toTopic(row: TopicRow): Topic {
  return {
    kind: 'topic',
    id: row.id,
    team: row.team,
    name: present(row.name),
    description: row.description,
    owner: row.owner,
    transactionEnabled: Boolean(row.transaction_enabled),
    readers: JSON.parse(row.readers) as string[],
    writers: JSON.parse(row.writers) as string[],
    createdAt: row.created_at,
    annotations: row.annotations,
    maxAgeMs: row.max_age_ms ?? undefined,
    maxBytes: row.max_bytes ?? undefined,
  };
}

/** A topic that an API key owns is closed to other callers. One that an identity owns is guarded only by `--auth aaf`. */
export const isOwnedByKey = ({ owner }: Topic): boolean => owner !== '' && !owner.includes('@');

export const limitsInForce = (topic: Topic, settings: MessageRouterSettings) => ({
  maxAgeMs: topic.maxAgeMs ?? settings.eventMaxAgeMs,
  maxBytes: topic.maxBytes ?? settings.topicMaxBytes,
});

export function ensureTopicName(name: string, subject: string): void {
  if (/^[\w.-]{1,249}$/.test(name) && name !== '.' && name !== '..') return;
  throw badTopicName(subject);
}

export async function liveTopics(db: Knex, where: Partial<TopicRow> = {}): Promise<Topic[]> {
  return (await table(db).where(where).whereNotNull('name').orderBy('id')).map(toTopic);
}

/** Leaves a topic that exists as it is. Like `updateTopic` and `deleteTopic`, it needs a change that locks `TOPICS_SCOPE`, or everything. */
export async function insertTopic(
  { trx, announce, ensureQuota }: Change,
  topic: NewTopic,
  now = Date.now(),
): Promise<{ topic: Topic; created: boolean }> {
  const { name, description, owner, transactionEnabled, team = NO_TEAM } = topic;
  announce(TOPIC_CHANGED, name);
  const [existing] = await liveTopics(trx, { name });
  if (existing) return { topic: existing, created: false };
  await ensureQuota(team, 'topics');
  const [live] = await table(trx).count({ count: 'name' });
  if (Number(live?.count) >= MAX_TOPICS) throw limitReached('topics', MAX_TOPICS);
  const columns = { name, team, description, owner, transaction_enabled: transactionEnabled, created_at: now };
  const limits = { max_age_ms: topic.maxAgeMs ?? null, max_bytes: topic.maxBytes ?? null };
  const [row] = await table(trx).insert({ ...columns, ...limits, readers: '[]', writers: '[]' }, '*');
  return { topic: toTopic(present(row)), created: true };
}

export async function updateTopic(
  { trx, announce }: Change,
  { id, name, createdAt }: Topic,
  columnsFor: (current: Topic) => Partial<TopicRow>,
): Promise<void> {
  const [current] = await liveTopics(trx, { id, created_at: createdAt });
  if (!current) throw noSuchTopic(name);
  await table(trx).where({ id }).update(columnsFor(current));
  announce(TOPIC_CHANGED, name);
}

/** Frees the name at once. The events and groups are removed in the background, since there may be very many. */
export async function deleteTopic(change: Change, topic: Topic, now = Date.now()): Promise<void> {
  await updateTopic(change, topic, () => ({ name: null, deleted_at: now }));
  await rememberDeletion(change.trx, topic, now);
}

export class Topics {
  readonly #cache: Cache<Topic | undefined>;

  constructor(private readonly platform: Platform) {
    this.#cache = new Cache(platform.notifier, TOPIC_CHANGED, 2 * MAX_TOPICS, async (name) => {
      const row = await table(platform.db.read).where({ name }).first();
      return row && toTopic(row);
    });
  }

  find(name: string): Awaitable<Topic | undefined> {
    // What is too long to be a name must not take room in the cache.
    return name.length > 249 ? undefined : this.#cache.get(name);
  }

  async get(name: string): Promise<Topic> {
    const topic = await this.find(name);
    if (!topic) throw noSuchTopic(name);
    return topic;
  }

  async findById(id: number): Promise<Topic | undefined> {
    const row = await table(this.platform.db.read).where({ id }).whereNotNull('name').first();
    return row && toTopic(row);
  }

  /** By name, and read a page at a time so that a long list does not hold up other requests. */
  async list(): Promise<TopicSummary[]> {
    const live = table(this.platform.db.read).select('id', 'name', 'team', 'owner', 'transaction_enabled');
    const summaries = await visibleRows(live.whereNotNull('name'), (row: TopicRow): TopicSummary => {
      const { id, name, team, owner, transaction_enabled: enabled } = row;
      return { kind: 'topic', id, name: present(name), team, owner, transactionEnabled: Boolean(enabled) };
    });
    return summaries.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** Those that `member` may see, in order of id. `search` is part of the name. */
  page(member: Member, { search, team }: { search?: string; team?: string }, afterId = 0, limit?: number) {
    const query = table(this.platform.db.read)
      .whereNotNull('name')
      .where(whereContains('name', search))
      .where(whereInScope(member?.scope('topic') ?? EVERY_TEAM))
      .where(team === undefined ? {} : { team });
    const ifVisible = (topic: Topic) => ((member?.maySee(topic) ?? true) ? topic : undefined);
    return visibleRows(query, (row: TopicRow) => ifVisible(toTopic(row)), afterId, limit);
  }

  create(topic: NewTopic): ReturnType<typeof insertTopic> {
    return this.#change((change) => insertTopic(change, topic, this.platform.clock.now()));
  }

  async setListed(topic: Topic, acl: AclName, key: string, listed: boolean): Promise<void> {
    await this.#update(topic, (current) => {
      const keys = listed ? distinct([...current[acl], key]) : current[acl].filter((other) => other !== key);
      if (keys.length > MAX_ACL_KEYS) throw limitReached('keys on this list', MAX_ACL_KEYS);
      return { [acl]: JSON.stringify(keys) };
    });
  }

  setLimits(topic: Topic, { maxAgeMs, maxBytes }: TopicLimits): Promise<void> {
    return this.#update(topic, () => ({ max_age_ms: maxAgeMs ?? null, max_bytes: maxBytes ?? null }));
  }

  /** What is left out stays as it is. A limit of 0 gives way to the server's setting. */
  edit(topic: Topic, change: TopicLimits & { description?: string | undefined }): Promise<void> {
    return this.#update(topic, (current) => ({
      description: change.description ?? current.description,
      max_age_ms: (change.maxAgeMs ?? current.maxAgeMs) || null,
      max_bytes: (change.maxBytes ?? current.maxBytes) || null,
    }));
  }

  delete(topic: Topic): Promise<void> {
    return this.#change((change) => deleteTopic(change, topic, this.platform.clock.now()));
  }

  async deleted(): Promise<(TopicRef & { deletedAt: number })[]> {
    const rows = await table(this.platform.db.read).whereNull('name').select('id', 'created_at', 'deleted_at');
    return rows.map((row) => ({ id: row.id, createdAt: row.created_at, deletedAt: present(row.deleted_at) }));
  }

  async purge({ id, createdAt }: TopicRef): Promise<void> {
    await this.#change(async ({ trx }) => table(trx).where({ id, created_at: createdAt, name: null }).delete());
  }

  #change<Result>(work: (change: Change) => Promise<Result>): Promise<Result> {
    return applyChange(this.platform, work, [TOPICS_SCOPE]);
  }

  #update(topic: Topic, columnsFor: (current: Topic) => Partial<TopicRow>): Promise<void> {
    return this.#change((change) => updateTopic(change, topic, columnsFor));
  }
}
