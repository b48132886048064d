import type { Knex } from 'knex';
import { amongIds, pagesById, selectRows } from '../../storage/sql.js';
import { visibleRows, whereInScope, type TeamScope } from '../../storage/team-scope.js';
import { present } from '../../support/collections.js';
import { deadLetterCountSql } from './dead-letters.js';
import type { GroupOwner } from './group-saves.js';
import { boundOf } from './log/spans.js';

export interface GroupReportRow extends GroupOwner {
  id: number;
  topic_id: number;
  topic: string;
  topic_team: string;
  name: string;
  used_at: number;
  progress: string;
  dead_letters: number;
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
    .select(
      'g.*',
      'g.is_for_team as isForTeam',
      't.name as topic',
      't.team as topic_team',
      ...bounds,
      db.raw(`${deadLetterCountSql('g.id')} as dead_letters`),
    );
  return db<GroupReportRow, GroupReportRow[]>(joined.as('groups') as unknown as string);
}

export async function namedGroupRows(db: Knex, topicId: number, name: string): Promise<GroupReportRow[]> {
  return groupRows(db).where({ topic_id: topicId, name });
}

/** Which groups a list may show. The scopes only narrow the query, and `maySee` decides. */
export interface GroupViewer {
  id: string;
  groupScope: TeamScope;
  topicScope: TeamScope;
  maySee(row: GroupReportRow): boolean;
}

function groupRowsFor(db: Knex, viewer: GroupViewer | undefined) {
  const query = groupRows(db);
  if (!viewer || viewer.groupScope.isEverything || viewer.topicScope.isEverything) return query;
  return query.where((either) => {
    either.where('creator', viewer.id).orWhere(whereInScope(viewer.groupScope));
    // By the topics' ids, since only conditions on the group's own columns can use its indexes.
    const topics = db('topics').where(whereInScope(viewer.groupScope)).orWhere(whereInScope(viewer.topicScope));
    either.orWhereIn('topic_id', topics.select('id'));
  });
}

export async function pageOfGroupRows(
  db: Knex,
  topic: string | undefined,
  afterId: number,
  limit: number,
  viewer?: GroupViewer,
): Promise<GroupReportRow[]> {
  const query = groupRowsFor(db, viewer).where(topic === undefined ? {} : { topic });
  return visibleRows(query, (row: GroupReportRow) => (!viewer || viewer.maySee(row) ? row : undefined), afterId, limit);
}

/** The groups of one topic, or of all, a page at a time. */
export async function* allGroupRows(db: Knex, topicId: number | undefined, viewer?: GroupViewer) {
  // A page of topics asks once for each, and the scopes can be long, so they are left out where the topic narrows enough.
  const query = topicId === undefined ? groupRowsFor(db, viewer) : groupRows(db).where({ topic_id: topicId });
  for await (const rows of pagesById<GroupReportRow>(query)) yield rows.filter((row) => viewer?.maySee(row) ?? true);
}

interface TopicTotals {
  topics: number;
  /** The events that were ever published to the topics that still have a row. */
  published: number;
}

/** Of these topics, or of all. */
export async function topicTotals(db: Knex, topicIds?: number[]): Promise<TopicTotals> {
  const sql = `select count(name) as topics, coalesce(sum(${boundOf('end_offset', 'topics.id')}), 0) as published from topics`;
  const among = topicIds && amongIds(db, topicIds);
  const [totals] = await selectRows<TopicTotals>(db, among ? `${sql} where id ${among.sql}` : sql, among?.bindings);
  return present(totals);
}

/** Where each topic's log ends, a page at a time. */
export function allTopicEnds(db: Knex): AsyncGenerator<{ id: number; team: string; end_offset: number }[]> {
  const end = db.raw(`${boundOf('end_offset', 'topics.id')} as end_offset`);
  return pagesById(db('topics').whereNotNull('name').select('id', 'team', end));
}
