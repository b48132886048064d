import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.schema.createTable('bus_objects', (table) => {
    table.bigIncrements('id');
    table.text('kind').notNullable();
    table.text('name').notNullable();
    table.text('fields').notNullable();
    table.bigInteger('updated_at').notNullable();
    table.unique(['kind', 'name']);
  });
  const fields = JSON.stringify({ dcaeLocationName: 'san-francisco', dcaeLayer: 'kubernetes-central' });
  await db('bus_objects').insert({ kind: 'location', name: 'san-francisco', fields, updated_at: Date.now() });

  await db.schema.createTable('bus_clients', (table) => {
    table.bigIncrements('id');
    table.bigInteger('topic_id').notNullable().references('topics.id').onDelete('cascade').index();
    table.text('fields').notNullable();
    table.text('granted').notNullable();
    table.bigInteger('updated_at').notNullable();
  });

  await db.schema.createTable('components', (table) => {
    table.text('name').notNullable().primary();
    table.text('address');
    table.text('offers').notNullable();
    table.text('content').notNullable();
  });

  await db.schema.createTable('deployments', (table) => {
    table.text('name').notNullable().primary();
    table.text('source').notNullable();
    table.text('resources').notNullable();
  });
}
