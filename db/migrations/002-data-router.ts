import type { Knex } from 'knex';

async function createProvisioning(db: Knex): Promise<void> {
  await db.schema.createTable('feeds', (table) => {
    table.bigIncrements('id');
    table.text('name').notNullable();
    table.text('version').notNullable();
    // In lower case, and null once the feed is deleted, which frees the pair.
    table.text('live_name');
    table.text('live_version');
    table.text('description').notNullable();
    table.text('business_description').notNullable();
    table.text('classification').notNullable();
    table.text('endpoint_ids').notNullable();
    table.text('endpoint_addrs').notNullable();
    table.boolean('suspended').notNullable();
    table.bigInteger('group_id').notNullable();
    table.text('owner').notNullable();
    table.text('aaf_instance').notNullable();
    table.text('annotations').notNullable();
    table.text('creator').notNullable();
    table.bigInteger('created_at').notNullable();
    table.bigInteger('updated_at').notNullable();
    table.bigInteger('deleted_at');
    table.unique(['live_name', 'live_version']);
  });

  await db.schema.createTable('subscriptions', (table) => {
    table.bigIncrements('id');
    table.bigInteger('feed_id').notNullable().references('feeds.id').index();
    table.text('url').notNullable();
    table.text('delivery_user').notNullable();
    table.text('delivery_password').notNullable();
    table.boolean('use100').notNullable();
    table.boolean('metadata_only').notNullable();
    table.boolean('suspended').notNullable();
    table.boolean('decompress').notNullable();
    table.boolean('privileged').notNullable();
    table.boolean('follow_redirect').notNullable();
    table.boolean('older_spelling').notNullable();
    table.bigInteger('group_id').notNullable();
    table.text('owner').notNullable();
    table.text('aaf_instance').notNullable();
    table.text('annotations').notNullable();
    table.text('creator').notNullable();
    table.bigInteger('created_at').notNullable();
    table.bigInteger('updated_at').notNullable();
    table.bigInteger('deleted_at').index();
  });

  await db.schema.createTable('owner_groups', (table) => {
    table.bigIncrements('id');
    table.text('authid').notNullable();
    table.text('name').notNullable();
    table.text('lower_name').notNullable().unique();
    table.text('description').notNullable();
    table.text('classification').notNullable();
    table.text('members').notNullable();
    table.text('creator').notNullable();
    table.bigInteger('updated_at').notNullable();
  });

  await db.schema.createTable('parameters', (table) => {
    table.text('name').notNullable().primary();
    table.text('value').notNullable();
  });
  await db('parameters').insert([
    { name: 'NODES', value: 'trunkline' },
    { name: 'PROV_AUTH_ADDRESSES', value: '' },
    { name: 'PROV_AUTH_SUBJECTS', value: '' },
  ]);
}

async function createQueue(db: Knex): Promise<void> {
  await db.schema.createTable('files', (table) => {
    // That of its row in `publish_log`.
    table.bigIncrements('id');
    table.text('publish_id').notNullable().unique();
    table.bigInteger('feed_id').notNullable();
    table.text('method').notNullable();
    table.text('encoded_name').notNullable();
    table.text('query').notNullable();
    table.text('headers').notNullable();
    table.bigInteger('size').notNullable();
    table.bigInteger('published_at').notNullable();
    table.text('body_key');
    // Last, so that reading the other columns does not walk its pages.
    table.binary('body');
    table.index(['body_key'], 'files_body_key_index', { predicate: db.whereNotNull('body_key') });
  });

  await db.schema.createTable('deliveries', (table) => {
    table.bigIncrements('id');
    table.bigInteger('subscription_id').notNullable();
    table.bigInteger('file_id').notNullable().index();
    table.bigInteger('name_hash').notNullable();
    table.bigInteger('queued_at').notNullable();
    // Null while an earlier item of the same name is still queued.
    table.bigInteger('due_at');
    table.integer('attempts').notNullable().defaultTo(0);
    table.integer('last_status');
    table.text('last_error');
    table.index(['subscription_id', 'due_at', 'id']);
    table.index(['subscription_id', 'name_hash', 'id']);
  });

  await db.schema.createTable('delivery_leases', (table) => {
    table.bigInteger('subscription_id').notNullable().primary();
    table.text('holder').notNullable();
    table.bigInteger('expires_at').notNullable();
    table.bigInteger('failed_rounds').notNullable().defaultTo(0);
    table.bigInteger('resumes_at').notNullable().defaultTo(0);
  });

  await db.schema.createTable('dead_letters', (table) => {
    table.bigIncrements('id');
    table.bigInteger('subscription_id').notNullable();
    table.bigInteger('file_id').notNullable().index();
    table.text('reason').notNullable();
    table.integer('attempts').notNullable();
    table.integer('last_status');
    table.text('last_error');
    table.bigInteger('given_up_at').notNullable().index();
    table.index(['subscription_id', 'file_id']);
  });
}

function addLogColumns(table: Knex.CreateTableBuilder): void {
  table.bigIncrements('id');
  table.bigInteger('feed_id').notNullable();
  table.bigInteger('logged_at').notNullable();
  table.text('publish_id').notNullable().index();
  table.text('method').notNullable();
  table.text('request_uri').notNullable();
  table.text('content_type');
  table.bigInteger('content_length').notNullable();
}

async function createLogs(db: Knex): Promise<void> {
  await db.schema.createTable('publish_log', (table) => {
    addLogColumns(table);
    table.text('file_name').notNullable();
    table.bigInteger('name_hash').notNullable();
    table.text('source_ip').notNullable();
    table.text('endpoint_id').notNullable();
    table.index(['feed_id', 'logged_at']);
  });
  // Names that are published together mostly start alike. By the hash alone, each would dirty a page of its own.
  await db.raw(
    'create index publish_log_name_index on publish_log (feed_id, substr(file_name, 1, 64), name_hash, logged_at)',
  );

  await db.schema.createTable('delivery_log', (table) => {
    addLogColumns(table);
    table.text('type').notNullable();
    table.bigInteger('subscription_id').notNullable();
    table.bigInteger('published_at').notNullable();
    table.text('delivery_user').notNullable();
    table.integer('status_code');
    table.text('error');
    table.text('expiry_reason');
    table.integer('attempts');
    table.index(['feed_id', 'type', 'logged_at']);
    table.index(['subscription_id', 'type', 'logged_at']);
  });
}

export async function up(db: Knex): Promise<void> {
  await createProvisioning(db);
  await createQueue(db);
  await createLogs(db);
  // Compressing bodies costs more time than it saves.
  if ((db.client as Knex.Client).dialect === 'postgresql')
    await db.raw('alter table files alter column body set storage external');
}
