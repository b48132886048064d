import type { Knex } from 'knex';

async function createAccess(db: Knex): Promise<void> {
  await db.schema.createTable('topics', (table) => {
    table.bigIncrements('id');
    // Null once the topic is deleted. The row stays until its events are gone.
    table.text('name').unique();
    table.text('description').notNullable();
    table.text('owner').notNullable();
    table.boolean('transaction_enabled').notNullable();
    table.text('readers').notNullable();
    table.text('writers').notNullable();
    table.text('annotations');
    table.bigInteger('max_age_ms');
    table.bigInteger('max_bytes');
    table.bigInteger('created_at').notNullable();
    table.bigInteger('deleted_at');
  });

  await db.schema.createTable('api_keys', (table) => {
    table.text('key').notNullable().primary();
    table.text('secret').notNullable();
    table.text('email').notNullable();
    table.text('description').notNullable();
  });

  await db.schema.createTable('blacklist', (table) => {
    table.text('address').notNullable().primary();
  });
}

async function createLog(db: Knex): Promise<void> {
  // Offsets and byte counts run from the topic's first event on; ends are exclusive. A log has a row here once it is trimmed.
  await db.schema.createTable('event_logs', (table) => {
    table.bigInteger('topic_id').notNullable().primary();
    table.bigInteger('start_offset').notNullable();
    table.bigInteger('start_bytes').notNullable();
    table.bigInteger('purged_below').notNullable().defaultTo(0);
  });

  await db.schema.createTable('event_chunks', (table) => {
    table.bigInteger('topic_id').notNullable();
    table.bigInteger('start_offset').notNullable();
    table.bigInteger('end_offset').notNullable();
    table.bigInteger('start_bytes').notNullable();
    table.bigInteger('end_bytes').notNullable();
    table.bigInteger('stored_at').notNullable();
    // Set if the events are in JetStream. The next column then says where.
    table.bigInteger('first_sequence');
    table.binary('events').notNullable();
    table.index(['topic_id', 'first_sequence'], 'event_chunks_sequence_index', {
      predicate: db.whereNotNull('first_sequence'),
    });
    table.primary(['topic_id', 'end_offset']);
    table.index(['topic_id', 'stored_at', 'end_offset']);
  });

  await db.schema.createTable('consumer_groups', (table) => {
    table.bigIncrements('id');
    table.bigInteger('topic_id').notNullable();
    table.text('name').notNullable();
    table.text('version').notNullable();
    table.bigInteger('used_at').notNullable();
    table.text('progress').notNullable();
    table.unique(['topic_id', 'name']);
  });
}

export async function up(db: Knex): Promise<void> {
  await createAccess(db);
  await createLog(db);
  if ((db.client as Knex.Client).dialect === 'postgresql')
    await db.raw('alter table event_chunks alter column events set storage external');
}
