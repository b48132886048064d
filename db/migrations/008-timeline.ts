import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  // PostgreSQL's timeline when a node last began to write. Another one means that a standby has been promoted since.
  await db.schema.alterTable('write_probe', (table) => {
    table.bigInteger('timeline');
  });
}
