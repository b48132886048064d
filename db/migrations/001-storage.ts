import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.schema.createTable('write_probe', (table) => {
    table.bigInteger('written_at').notNullable();
  });
  await db('write_probe').insert({ written_at: 0 });

  await db.schema.createTable('installation', (table) => {
    table.text('id').notNullable();
    table.boolean('uses_nats').notNullable();
    table.bigInteger('starts').notNullable();
  });

  await db.schema.createTable('idempotency_keys', (table) => {
    table.bigIncrements('id');
    table.text('request_key').notNullable().unique();
    table.text('fingerprint').notNullable();
    table.text('result').notNullable();
    table.bigInteger('created_at').notNullable();
  });
}
