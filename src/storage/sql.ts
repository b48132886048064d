import type { Knex } from 'knex';
import { chunksOf } from '../support/collections.js';
import type { Logger } from '../support/logger.js';

export type SqlValue = string | number | boolean | Buffer | null;

/** SQLite has no booleans, and answers with 0 and 1. */
export type SqlBoolean = boolean | 0 | 1;

/** For `?` in order, or for `:name`. */
type Bindings = readonly SqlValue[] | Record<string, SqlValue>;

// SQLite allows 32,766 in one statement.
const MAX_BINDINGS = 30_000;

export const isPostgres = (db: Knex): boolean => (db.client as Knex.Client).dialect === 'postgresql';

/** For a value whose type PostgreSQL cannot tell from its place, such as one in a `values` list. */
export const BIGINT = 'cast(? as bigint)';

export function knexOptions(logger: Logger): Knex.Config {
  const log = (message: unknown): void => logger.debug({ message }, 'knex');
  // Otherwise a failed query's message holds its values, passwords among them.
  return { compileSqlOnError: false, log: { warn: log, error: log, deprecate: log, debug: log } };
}

export async function selectRows<Row>(db: Knex, sql: string, bindings: Bindings = []): Promise<Row[]> {
  const result = (await db.raw<unknown>(sql, bindings as readonly SqlValue[])) as Row[] | { rows: Row[] };
  return Array.isArray(result) ? result : result.rows;
}

/** Makes sure that a table's next id lies above `highest`, after rows were inserted with ids of their own. */
export async function skipIdsUpTo(trx: Knex, table: string, highest: number): Promise<void> {
  if (!isPostgres(trx) && !(await trx('sqlite_sequence').where('name', table).first()))
    await trx('sqlite_sequence').insert({ name: table, seq: 0 });
  const sequence = "pg_get_serial_sequence(:table, 'id')";
  const sql = isPostgres(trx)
    ? `select setval(${sequence}, greatest(:highest, pg_sequence_last_value(cast(${sequence} as regclass)), 1))`
    : 'update sqlite_sequence set seq = max(seq, :highest) where name = :table';
  await selectRows(trx, sql, { table, highest });
}

/** In any letter case. Not `like`, which gives `_` and `%` a meaning. Without a text it holds for every row. */
export const whereContains =
  (column: string, text = '') =>
  (query: Knex.QueryBuilder) =>
    void (
      text !== '' && query.whereRaw(`replace(lower(??), ?, '') <> lower(??)`, [column, text.toLowerCase(), column])
    );

export const placeholders = (count: number): string => '?,'.repeat(count).slice(0, -1);

/** The rows of a `values` clause. `row` is one row's text, such as `(?, ?)`. */
export const repeatRow = (row: string, count: number): string => `${row},`.repeat(count).slice(0, -1);

/**
 * Inserts many rows of one shape, and answers with the rows of `suffix`'s `returning` clause, in no set order.
 * Knex's own multi-row insert is a chain of unions on SQLite, which is slow and stops at 500 rows.
 */
export async function insertRows<Returned = never>(
  db: Knex,
  table: string,
  rows: readonly Readonly<Record<string, SqlValue>>[],
  suffix = '',
): Promise<Returned[]> {
  const columns = Object.keys(rows[0] ?? {});
  const returned: Returned[][] = [];
  for (const chunk of chunksOf(rows, Math.floor(MAX_BINDINGS / columns.length))) {
    const bindings: SqlValue[] = [];
    for (const row of chunk) for (const column of columns) bindings.push(row[column] ?? null);
    const values = repeatRow(`(${placeholders(columns.length)})`, chunk.length);
    const sql = `insert into ${table} (${columns.join(',')}) values ${values} ${suffix}`;
    returned.push(await selectRows<Returned>(db, sql, bindings));
  }
  return returned.flat();
}

/** Walks the rows of a query in order of `id`, a page at a time, holding no connection in between. */
export async function* pagesById<Row extends { id: number }>(query: Knex.QueryBuilder): AsyncGenerator<Row[]> {
  const pageSize = 500;
  for (let afterId: number | undefined = 0; afterId !== undefined;) {
    const rows = (await query.clone().where('id', '>', afterId).orderBy('id').limit(pageSize)) as Row[];
    if (rows.length > 0) yield rows;
    afterId = rows[pageSize - 1]?.id;
  }
}
