import { randomUUID } from 'node:crypto';
import type { Knex } from 'knex';
import type { Database } from '../../storage/database.js';
import { pagesById, selectRows, withRows } from '../../storage/sql.js';
import type { Clock } from '../../support/clock.js';
import { groupBy, present } from '../../support/collections.js';
import { MIB } from '../../support/units.js';
import { limitReached } from '../errors.js';
import type { Progress } from './progress.js';

const MAX_GROUPS_PER_TOPIC = 10_000;

export interface StoredGroup {
  id: number;
  name: string;
  /** Random, so that two nodes can never arrive at the same one. */
  version: string;
  usedAt: number;
  progress: Progress;
}

interface GroupRow {
  id: number;
  topic_id: number;
  name: string;
  version: string;
  used_at: number;
  progress: string;
}

interface Save {
  basedOn: string;
  group: StoredGroup;
}

const table = (db: Knex) => db<GroupRow>('consumer_groups');

function toGroup({ id, name, version, used_at: usedAt, progress }: GroupRow): StoredGroup {
  return { id, name, version, usedAt, progress: JSON.parse(progress) as Progress };
}

/** The saves that follow one from another, starting with the first. Only the last of them needs writing. */
function chainOf(saves: Save[]): Save[] {
  const chain = saves.slice(0, 1);
  for (const save of saves) if (save.basedOn === chain.at(-1)?.group.version) chain.push(save);
  return chain;
}

const BYTES_PER_RUN = 32;

const bytesOf = ({ group: { progress } }: Save): number =>
  BYTES_PER_RUN * progress.leases.reduce((sum, { runs }) => sum + runs.length, progress.waiting.length);

async function saveAll(trx: Knex, saves: Save[]): Promise<boolean[]> {
  const chains = [...groupBy(saves, ({ group }) => group.id).values()].map(chainOf);
  const rows = chains.map((chain) => {
    const { id, version, usedAt, progress } = present(chain.at(-1)).group;
    return [id, present(chain[0]).basedOn, version, usedAt, JSON.stringify(progress)];
  });
  const given = withRows(
    trx,
    'saves',
    { id: 'bigint', based_on: 'text', version: 'text', used_at: 'bigint', progress: 'text' },
    rows,
  );
  const sql = `${given.sql}
    update consumer_groups set version = saves.version, used_at = saves.used_at, progress = saves.progress from saves
    where consumer_groups.id = saves.id and consumer_groups.version = saves.based_on returning consumer_groups.id`;
  const savedIds = new Set((await selectRows<{ id: number }>(trx, sql, given.bindings)).map(({ id }) => id));
  const saved = new Set(chains.flat().filter(({ group }) => savedIds.has(group.id)));
  return saves.map((save) => saved.has(save));
}

export class GroupStore {
  readonly #save: (save: Save) => Promise<boolean>;
  #latestSave: Promise<boolean> | undefined;

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {
    this.#save = db.batchWithTransaction(saveAll, {
      maxItems: 2000,
      maxBytes: 8 * MIB,
      bytesOf,
      scopeOf: ({ group }) => `group ${group.id}`,
    });
  }

  /** Resolves to false, and stores nothing, if the stored version is not the one that the change was based on. */
  save(save: Save): Promise<boolean> {
    return (this.#latestSave = this.#save(save));
  }

  /** Waits for the saves made so far, so that a client who has just been sent events does not see them as lag. */
  async settled(): Promise<void> {
    await this.#latestSave?.catch(() => undefined);
  }

  async find(topicId: number, name: string): Promise<StoredGroup | undefined> {
    const sql = 'select * from consumer_groups where topic_id = ? and name = ?';
    const [row] = await selectRows<GroupRow>(this.db.read, sql, [topicId, name]);
    return row && toGroup(row);
  }

  async *pages(topicId: number): AsyncGenerator<StoredGroup[]> {
    for await (const rows of pagesById<GroupRow>(table(this.db.read).where('topic_id', topicId)))
      yield rows.map(toGroup);
  }

  /** Leaves a group that exists as it is. */
  create(topicId: number, name: string, progress: Progress): Promise<StoredGroup> {
    return this.db.write(async (trx) => {
      const existing = await table(trx).where({ topic_id: topicId, name }).first();
      if (existing) return toGroup(existing);
      const [all] = await table(trx).where('topic_id', topicId).count({ count: '*' });
      if (Number(all?.count) >= MAX_GROUPS_PER_TOPIC) throw limitReached('groups on this topic', MAX_GROUPS_PER_TOPIC);
      const row = {
        topic_id: topicId,
        name,
        version: randomUUID(),
        used_at: this.clock.now(),
        progress: JSON.stringify(progress),
      };
      return toGroup(present((await table(trx).insert(row, '*'))[0]));
    });
  }

  async delete(topicId: number, name: string): Promise<boolean> {
    return (await this.db.write(async (trx) => table(trx).where({ topic_id: topicId, name }).delete())) > 0;
  }

  async deleteAllOf(topicId: number): Promise<void> {
    if (!(await table(this.db.read).where('topic_id', topicId).first('id'))) return;
    await this.db.write(async (trx) => table(trx).where('topic_id', topicId).delete());
  }

  async deleteUnusedSince(cutoff: number): Promise<void> {
    const unused = (db: Knex) => table(db).where('used_at', '<', cutoff);
    if (await unused(this.db.read).first('id')) await this.db.write(async (trx) => unused(trx).delete());
  }
}
