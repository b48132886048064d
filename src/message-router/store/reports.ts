import type { Knex } from 'knex';
import { pagesById, selectRows } from '../../storage/sql.js';
import { present } from '../../support/collections.js';
import { boundOf } from './log/spans.js';

export interface GroupReportRow {
  id: number;
  topic_id: number;
  topic: string;
  name: string;
  used_at: number;
  progress: string;
  start_offset: number;
  end_offset: number;
}

/** Each group with its topic's bounds, as of one moment. */
function groupRows(db: Knex): Knex.QueryBuilder<GroupReportRow, GroupReportRow[]> {
  const bounds = (['start_offset', 'end_offset'] as const).map((name) =>
    db.raw(`${boundOf(name, 'g.topic_id')} as ${name}`),
  );
  const joined = db('consumer_groups as g')
    .join('topics as t', 't.id', 'g.topic_id')
    .whereNotNull('t.name')
    .select('g.*', 't.name as topic', ...bounds);
  return db<GroupReportRow, GroupReportRow[]>(joined.as('groups') as unknown as string);
}

export async function namedGroupRows(db: Knex, topicId: number, name: string): Promise<GroupReportRow[]> {
  return groupRows(db).where({ topic_id: topicId, name });
}

export async function pageOfGroupRows(
  db: Knex,
  topic: string | undefined,
  afterId: number,
  limit: number,
): Promise<GroupReportRow[]> {
  return groupRows(db)
    .where(topic === undefined ? {} : { topic })
    .where('id', '>', afterId)
    .orderBy('id')
    .limit(limit);
}

/** The groups of one topic, or of all, a page at a time. */
export const allGroupRows = (db: Knex, topicId: number | undefined): AsyncIterable<GroupReportRow[]> =>
  pagesById<GroupReportRow>(groupRows(db).where(topicId === undefined ? {} : { topic_id: topicId }));

interface TopicTotals {
  topics: number;
  /** The events that were ever published to the topics that still have a row. */
  published: number;
}

export async function topicTotals(db: Knex): Promise<TopicTotals> {
  const sql = `select count(name) as topics, coalesce(sum(${boundOf('end_offset', 'topics.id')}), 0) as published from topics`;
  const [totals] = await selectRows<TopicTotals>(db, sql);
  return present(totals);
}
