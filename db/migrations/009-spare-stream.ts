import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  // Like `purged_below`, for a topic's messages in the spare stream that all topics share.
  await db.schema.alterTable('event_logs', (table) => {
    table.bigInteger('spare_purged_below').notNullable().defaultTo(0);
  });
}
