// Knex's PostgreSQL dialect, on connections of ours. Its own reuses a connection after a time-out, in whatever state.
import knex, { type Knex } from 'knex';
import UntypedDialect from 'knex/lib/dialects/postgres/index.js';
import type { Logger } from '../../support/logger.js';
import { markDriverError } from '../errors.js';
import { knexOptions } from '../sql.js';
import type { Connection } from './connection.js';

const ACQUIRE_TIMEOUT_MS = 30_000;
const IDLE_TIMEOUT_MS = 300_000;

interface Query {
  sql: string;
  bindings?: unknown[];
}

/** What this needs of Knex's dialect, which comes without types. */
interface Dialect {
  config: { connect: () => Promise<Connection> };
  acquireConnection(): Promise<Connection>;
  releaseConnection(connection: Connection): Promise<void>;
}

const StockDialect = UntypedDialect as new (config: Knex.Config) => Dialect;

class PooledDialect extends StockDialect {
  acquireRawConnection(): Promise<Connection> {
    return this.config.connect();
  }

  validateConnection(connection: Connection): boolean {
    return connection.isUsable;
  }

  destroyRawConnection(connection: Connection): Promise<void> {
    return connection.close();
  }

  override acquireConnection(): Promise<Connection> {
    const acquiring = super.acquireConnection();
    acquiring.catch(markDriverError);
    return acquiring;
  }

  async _query(connection: Connection, query: Query): Promise<Query> {
    return Object.assign(query, { response: await connection.query(query.sql, query.bindings) });
  }
}

/** It has no pool, so a transaction that is begun on its one connection spans every later query. */
class HoldingDialect extends PooledDialect {
  override acquireConnection(): Promise<Connection> {
    return this.config.connect();
  }

  override releaseConnection(): Promise<void> {
    return Promise.resolve();
  }
}

function knexWith(Client: typeof PooledDialect, connect: () => Promise<Connection>, config: Knex.Config): Knex {
  return knex({ ...config, client: Client as unknown as typeof Knex.Client, connect } as Knex.Config);
}

export function knexPool(connect: () => Promise<Connection>, size: number, logger: Logger): Knex {
  return knexWith(PooledDialect, connect, {
    ...knexOptions(logger),
    connection: {},
    acquireConnectionTimeout: ACQUIRE_TIMEOUT_MS,
    // Without the last, requests would wait for a database that is away instead of being refused.
    pool: { min: 0, max: size, idleTimeoutMillis: IDLE_TIMEOUT_MS, propagateCreateError: true },
  });
}

export const knexOn = (connection: Connection, logger: Logger): Knex =>
  knexWith(HoldingDialect, () => Promise.resolve(connection), knexOptions(logger));
