import knex, { type Knex } from 'knex';
import UntypedDialect from 'knex/lib/dialects/sqlite3/index.js';
import type { Database as Connection } from 'sqlite3';
import type { Logger } from '../../support/logger.js';
import { knexOptions, type DirectClient } from '../sql.js';
import { loadDriver } from './driver.js';
import { Statements } from './statements.js';

interface Query {
  sql: string;
  bindings?: unknown[];
  method?: string;
  returning?: unknown;
}

/** What this needs of Knex's dialect, which comes without types. */
interface Dialect {
  acquireConnection(): Promise<Connection>;
  releaseConnection(connection: Connection): Promise<void>;
  destroyRawConnection(connection: Connection): Promise<void>;
  destroy(): Promise<void>;
}

const StockDialect = UntypedDialect as new (config: Knex.Config) => Dialect;

const statementsByConnection = new WeakMap<Connection, Statements>();

export function statementsOf(connection: Connection): Statements {
  const statements = statementsByConnection.get(connection) ?? new Statements(connection);
  statementsByConnection.set(connection, statements);
  return statements;
}

/** Knex's dialect, with compiled statements kept. */
class PooledDialect extends StockDialect implements DirectClient {
  async _query(connection: Connection, query: Query): Promise<Query> {
    const { sql, bindings = [], method = '', returning } = query;
    const countsChanges = /^(counter|del)$/.test(method) || (/^(insert|update)$/.test(method) && !returning);
    const { rows, context } = await statementsOf(connection).execute(countsChanges ? 'run' : 'all', sql, bindings);
    return Object.assign(query, { response: rows, context });
  }

  async selectDirectly(sql: string, bindings: readonly unknown[]): Promise<unknown[]> {
    const connection = await this.acquireConnection();
    try {
      return (await statementsOf(connection).execute('all', sql, bindings)).rows;
    } finally {
      void this.releaseConnection(connection);
    }
  }

  override destroyRawConnection(connection: Connection): Promise<void> {
    statementsOf(connection).finalizeAll();
    return super.destroyRawConnection(connection);
  }
}

/** It never gives its one connection back, so a transaction that is begun on it spans every later query. */
class HoldingDialect extends PooledDialect {
  private held: Promise<Connection> | undefined;

  override acquireConnection(): Promise<Connection> {
    return (this.held ??= super.acquireConnection());
  }

  override releaseConnection(): Promise<void> {
    return Promise.resolve();
  }

  override async destroy(): Promise<void> {
    const connection = await this.held?.catch(() => undefined);
    if (connection) await super.releaseConnection(connection);
    await super.destroy();
  }
}

export function connect(filename: string, pragmas: string, connections: number | 'held', logger: Logger): Knex {
  loadDriver();
  const afterCreate = (connection: Connection, done: (error: Error | null) => void): void => {
    connection.exec(pragmas, (error) => (error ? connection.close(() => done(error)) : done(null)));
  };
  const [Client, size] = connections === 'held' ? [HoldingDialect, 1] : [PooledDialect, connections];
  return knex({
    client: Client as unknown as typeof Knex.Client,
    connection: { filename },
    useNullAsDefault: true,
    ...knexOptions(logger),
    pool: { min: size, max: size, afterCreate },
  });
}

export const heldConnectionOf = (db: Knex): Promise<Connection> => (db.client as Dialect).acquireConnection();
