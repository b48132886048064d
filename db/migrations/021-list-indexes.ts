import type { Knex } from 'knex';

/**
 * A caller's lists hold what its teams own, what reads their objects, and what it made. Without an index on each of
 * those columns, such a query reads every row.
 */
export async function up(db: Knex): Promise<void> {
  for (const name of ['subscriptions', 'consumer_groups', 'pushes'])
    await db.schema.alterTable(name, (table) => void table.index('creator'));
  await db.schema.alterTable('pushes', (table) => void table.index('topic_team'));
}
