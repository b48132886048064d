import type { Knex } from 'knex';

/** A condition on a column's prefix. `like` would not do: it ignores case in SQLite, and takes `_` for a wildcard. */
export const startsWith = (column: string, prefix: string) => (query: Knex.QueryBuilder) =>
  void query.whereRaw(`substr(${column}, 1, ${prefix.length}) = ?`, [prefix]);
