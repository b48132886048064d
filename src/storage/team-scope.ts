import type { Knex } from 'knex';

/**
 * The teams in which a caller may see something of one kind. It only narrows a query: a team may have shared a single
 * object, so each row must still be checked.
 */
export interface TeamScope {
  /** If set, the lists below are empty and mean nothing. */
  isEverything: boolean;
  teams: string[];
  /** The teams below these are in the scope too. */
  parents: string[];
}

export const EVERY_TEAM: TeamScope = { isEverything: true, teams: [], parents: [] };

/**
 * The teams below those of a JSON list. `/` is the character after `.`. A condition for each parent would take SQLite
 * seconds to plan for an admin of hundreds of teams, and `like` ignores case and takes `_` for a wildcard.
 */
const TEAMS_BELOW = `select below.name from json_each(?) as parent cross join aaf_namespaces as below
  on below.name >= parent.value || '.' and below.name < parent.value || '/'`;

/** A condition for `where`. */
export const whereInScope =
  ({ isEverything, teams, parents }: TeamScope, column = 'team') =>
  (query: Knex.QueryBuilder): void => {
    if (isEverything) return;
    query.whereIn(column, teams);
    if (parents.length === 0) return;
    // PostgreSQL orders text by the database's language, in which such a range would be wrong.
    if (query.client.dialect === 'postgresql')
      query.orWhereRaw('?? ^@ any(?)', [column, parents.map((parent) => `${parent}.`)]);
    else query.orWhereRaw(`?? in (${TEAMS_BELOW})`, [column, JSON.stringify(parents)]);
  };

const ROWS_AT_A_TIME = 200;

/** Up to `limit` of the query's rows after `afterId`, in order of id, without those for which `show` gives nothing. */
export async function visibleRows<Row extends { id: number }, Item>(
  query: Knex.QueryBuilder,
  show: (row: Row) => Item | undefined,
  afterId = 0,
  limit = Infinity,
): Promise<Item[]> {
  const items: Item[] = [];
  const step = Math.min(Math.max(limit, ROWS_AT_A_TIME), 5 * ROWS_AT_A_TIME);
  for (let after = afterId; items.length < limit;) {
    const rows = (await query.clone().where('id', '>', after).orderBy('id').limit(step)) as Row[];
    for (const row of rows) {
      const item = show(row);
      if (item !== undefined && items.push(item) === limit) return items;
      after = row.id;
    }
    if (rows.length < step) break;
  }
  return items;
}
