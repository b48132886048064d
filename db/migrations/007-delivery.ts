import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.schema.alterTable('feeds', (table) => {
    // Zero is no limit, and a feed with neither limit keeps nothing.
    table.bigInteger('keep_max_age_ms').notNullable().defaultTo(0);
    table.bigInteger('keep_max_bytes').notNullable().defaultTo(0);
    table.boolean('check_md5').notNullable().defaultTo(false);
    table.bigInteger('resumed_at').notNullable().defaultTo(0);
    // The newest delivery of any feed when this one was deleted. A later one is a redelivery, and is sent.
    table.bigInteger('abandoned_up_to').notNullable().defaultTo(0);
  });
  await db('feeds')
    .whereNotNull('deleted_at')
    .update({ abandoned_up_to: db.raw('(select coalesce(max(id), 0) from deliveries)') });

  await db.schema.alterTable('subscriptions', (table) => {
    table.boolean('paused').notNullable().defaultTo(false);
    table.bigInteger('resumed_at').notNullable().defaultTo(0);
    table.boolean('retired').notNullable().defaultTo(false);
    table.text('options').notNullable().defaultTo('{}');
    table.text('secrets').notNullable().defaultTo('{}');
    // The name filter, in the form that each engine matches. Both are stored, since a backup can move between engines.
    table.text('only_globs');
    table.text('only_regexes');
  });

  await db.schema.alterTable('files', (table) => {
    table.boolean('kept').notNullable().defaultTo(false);
  });
  // It covers the counts and the pruning, which then read no body.
  await db.raw('create index files_kept_index on files (feed_id, id, published_at, size, kept) where kept');

  await db.schema.createTable('replays', (table) => {
    table.bigInteger('subscription_id').notNullable().primary();
    table.bigInteger('feed_id').notNullable().index();
    table.bigInteger('from_time').notNullable();
    table.bigInteger('to_time').notNullable();
    // Kept files up to here have been queued.
    table.bigInteger('after_file_id').notNullable();
    // The newest kept file when the replay was asked for.
    table.bigInteger('last_file_id').notNullable();
  });

  for (const name of ['deliveries', 'dead_letters']) {
    await db.schema.alterTable(name, (table) => {
      table.text('last_answer');
      table.bigInteger('last_duration_ms');
    });
  }
  await db.schema.alterTable('deliveries', (table) => {
    table.boolean('replayed').notNullable().defaultTo(false);
  });

  await db.schema.alterTable('delivery_log', (table) => {
    table.text('answer');
    table.bigInteger('duration_ms');
  });

  await db.schema.alterTable('delivery_leases', (table) => {
    for (const name of ['refusals', 'outages', 'asked_until', 'asked_ms'])
      table.bigInteger(name).notNullable().defaultTo(0);
  });
}
