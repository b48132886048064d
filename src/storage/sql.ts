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

/** A dialect that can run plain SQL without Knex first taking it apart. */
export interface DirectClient {
  selectDirectly(sql: string, bindings: readonly unknown[]): Promise<unknown[]>;
}

export function knexOptions(logger: Logger): Knex.Config {
  const log = (message: unknown): void => logger.debug({ message }, 'knex');
  // Otherwise a failed query's message holds its values, passwords among them.
  return { compileSqlOnError: false, log: { warn: log, error: log, deprecate: log, debug: log } };
}

export async function selectRows<Row>(db: Knex, sql: string, bindings: Bindings = []): Promise<Row[]> {
  const client = db.client as Partial<DirectClient>;
  if (client.selectDirectly && Array.isArray(bindings)) return (await client.selectDirectly(sql, bindings)) as Row[];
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

/** Makes a select lock its rows, and pass over those that another node's transaction holds. SQLite has no other writer. */
export const skippingLocked = (trx: Knex, select: Knex.QueryBuilder): Knex.QueryBuilder =>
  isPostgres(trx) ? select.forUpdate().skipLocked() : select;

/** In any letter case. Not `like`, which gives `_` and `%` a meaning. Without a text it holds for every row. */
export const whereContains =
  (column: string, text = '') =>
  (query: Knex.QueryBuilder) =>
    void (
      text !== '' && query.whereRaw(`replace(lower(??), ?, '') <> lower(??)`, [column, text.toLowerCase(), column])
    );

const repeated = (text: string, count: number): string => `${text},`.repeat(count).slice(0, -1);

// SQLite gets many values as one JSON text. Its driver spends far more on binding a number than SQLite on reading one, and
// the statement stays the same whatever their count, so it is compiled once.

const fromJsonRows = (columns: readonly unknown[]): string =>
  `select ${columns.map((_, index) => `value->>${index}`).join()} from jsonb_each(?)`;

export interface Fragment {
  sql: string;
  bindings: SqlValue[];
}

/** A whole statement, with a `?` for each binding. */
export interface Statement {
  sql: string;
  bindings: readonly SqlValue[];
  /** Set by `returningValue`. */
  returning?: Returning;
}

/** A change to a table whose key is a rising `id`, and what it returns for each row. Only one of its parts may have a `?`. */
export interface Returning {
  table: string;
  /** A whole insert, or an update or a delete up to its `where`. */
  change: string;
  where?: string;
  /** A number or a text, made of columns that the change leaves as they are. */
  value: string;
}

/**
 * For the hottest paths: a statement whose rows have one column, `value`, and come in no set order. Unlike other
 * statements that return rows, SQLite can commit it in one trip with the rest of its plan.
 */
export function returningValue(returning: Returning, bindings: readonly SqlValue[]): Statement {
  const { change, where, value } = returning;
  return { sql: `${change}${where ? ` where ${where}` : ''} returning ${value} as value`, bindings, returning };
}

/** For a plan: the statement that a query of Knex's builder would run. */
export function statementOf(query: Knex.QueryBuilder | Knex.Raw): Statement {
  const { sql, bindings } = query.toSQL();
  return { sql, bindings: bindings as SqlValue[] };
}

/** What follows a column in a condition. */
export function amongIds(db: Knex, ids: readonly number[]): Fragment {
  return isPostgres(db)
    ? { sql: '= any(cast(? as bigint[]))', bindings: [`{${ids.join()}}`] }
    : { sql: 'in (select value from json_each(?))', bindings: [`[${ids.join()}]`] };
}

/** A `with` clause that makes a table of at least one row. */
export function withRows(
  db: Knex,
  table: string,
  columns: Record<string, 'bigint' | 'text' | 'boolean'>,
  rows: readonly (readonly Exclude<SqlValue, Buffer>[])[],
): Fragment {
  const names = Object.keys(columns);
  const types = Object.values(columns);
  const start = `with ${table} (${names.join()}) as materialized`;
  if (!isPostgres(db)) return { sql: `${start} (${fromJsonRows(names)})`, bindings: [JSON.stringify(rows)] };
  const row = `(${types.map((type) => `cast(? as ${type})`).join()})`;
  return { sql: `${start} (values ${repeated(row, rows.length)})`, bindings: rows.flat() };
}

/**
 * The statements that insert many rows which have the same columns in the same order: none for no rows, and one for up to
 * 30,000 values. Knex's own multi-row insert is a chain of unions on SQLite, which is slow and stops at 500 rows.
 */
export function insertStatements(
  db: Knex,
  table: string,
  rows: readonly Readonly<Record<string, SqlValue>>[],
  suffix = '',
): Statement[] {
  const columns = Object.keys(rows[0] ?? {});
  const start = `insert into ${table} (${columns.join()})`;
  return [...chunksOf(rows, Math.floor(MAX_BINDINGS / columns.length))].map((chunk) => {
    const values = chunk.map((row) => Object.values(row));
    if (isPostgres(db) || values.some((row) => row.some((value) => typeof value === 'object' && value !== null))) {
      const placeholders = repeated(`(${repeated('?', columns.length)})`, chunk.length);
      return { sql: `${start} values ${placeholders} ${suffix}`, bindings: values.flat() };
    }
    // Without a `where`, SQLite would read an `on conflict` as part of a join.
    return { sql: `${start} ${fromJsonRows(columns)} where true ${suffix}`, bindings: [JSON.stringify(values)] };
  });
}

/** Runs the statements in order, and returns all of their rows. */
export async function runStatements<Returned = never>(db: Knex, statements: readonly Statement[]): Promise<Returned[]> {
  const returned: Returned[][] = [];
  for (const { sql, bindings } of statements) returned.push(await selectRows<Returned>(db, sql, bindings));
  return returned.flat();
}

/** Runs `insertStatements`, and returns the rows of `suffix`'s `returning` clause, in no set order. */
export function insertRows<Returned = never>(
  db: Knex,
  table: string,
  rows: readonly Readonly<Record<string, SqlValue>>[],
  suffix = '',
): Promise<Returned[]> {
  return runStatements<Returned>(db, insertStatements(db, table, rows, suffix));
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
