// In a cluster a result may arrive after its node has lost the lease, or after a failover has given the ids in it to other
// rows. These conditions make the statements that record it change nothing then. On one machine neither can happen.
import type { Knex } from 'knex';
import {
  amongIds,
  insertStatements,
  isPostgres,
  type Fragment,
  type SqlValue,
  type Statement,
} from '../../storage/sql.js';
import type { Delivery } from './queue.js';

export interface Fenced {
  delivery: Delivery;
  subscription: { id: number; createdAt: number };
}

export interface Fence {
  /** To run first. They keep the leases from changing hands until the commit. */
  locks: Statement[];
  /** From the rows of the commit's statements: whether this node held the subscription's lease. */
  wasHeld(rows: unknown[][]): (subscriptionId: number) => boolean;
  /** What follows a column of delivery ids in a condition: those of `some` that may still be changed. */
  idsOf(some: readonly Fenced[]): Fragment;
  /** Inserts those of the rows whose `subscription_id` is still this node's. */
  insert(table: string, rows: readonly Record<string, SqlValue>[]): Statement[];
}

/** No value has a comma, a space or a brace. */
const arrayOf = (values: readonly (string | number)[]): string => `{${values.join()}}`;

function clusterFence(holder: string, all: readonly Fenced[]): Fence {
  const subscriptions = [...new Set(all.map(({ subscription }) => subscription))];
  const held = `select l.subscription_id from unnest(cast(? as bigint[]), cast(? as bigint[])) as ours (id, created_at)
    join subscriptions s on s.id = ours.id and s.created_at = ours.created_at
    join delivery_leases l on l.subscription_id = s.id and l.holder = ?`;
  const heldBindings = [
    arrayOf(subscriptions.map(({ id }) => id)),
    arrayOf(subscriptions.map(({ createdAt }) => createdAt)),
    holder,
  ];
  return {
    locks: [{ sql: `${held} for share of l`, bindings: heldBindings }],

    wasHeld([locked = []]) {
      const ids = new Set((locked as { subscription_id: number }[]).map((row) => row.subscription_id));
      return (subscriptionId) => ids.has(subscriptionId);
    },

    idsOf: (some) => ({
      sql: `= any(array(select d.id
        from unnest(cast(? as bigint[]), cast(? as bigint[]), cast(? as text[])) as sent (id, subscription_id, publish_id)
        join deliveries d on d.id = sent.id and +d.subscription_id = sent.subscription_id
        where sent.subscription_id in (${held})
          and sent.publish_id = (select publish_id from files where id = d.file_id)))`,
      bindings: [
        arrayOf(some.map(({ delivery }) => delivery.id)),
        arrayOf(some.map(({ delivery }) => delivery.subscriptionId)),
        arrayOf(some.map(({ delivery }) => delivery.publishId)),
        ...heldBindings,
      ],
    }),

    insert(table, rows) {
      if (!rows[0]) return [];
      const columns = Object.keys(rows[0]).join();
      const sql = `insert into ${table} (${columns})
        select ${columns} from json_populate_recordset(cast(null as ${table}), cast(? as json))
        where subscription_id = any(array(${held}))`;
      return [{ sql, bindings: [JSON.stringify(rows), ...heldBindings] }];
    },
  };
}

export function fenceFor(db: Knex, holder: string, all: readonly Fenced[]): Fence {
  if (isPostgres(db)) return clusterFence(holder, all);
  return {
    locks: [],
    wasHeld: () => () => true,
    idsOf: (some) =>
      amongIds(
        db,
        some.map(({ delivery }) => delivery.id),
      ),
    insert: (table, rows) => insertStatements(db, table, rows),
  };
}
