import type { Knex } from 'knex';

async function createModel(db: Knex): Promise<void> {
  await db.schema.createTable('aaf_namespaces', (table) => {
    table.text('name').notNullable().primary();
    table.text('description');
  });

  await db.schema.createTable('aaf_roles', (table) => {
    table.bigIncrements('id');
    table.text('name').notNullable().unique();
    table.text('ns').notNullable().references('aaf_namespaces.name').index();
    table.text('description');
  });

  await db.schema.createTable('aaf_permissions', (table) => {
    table.bigIncrements('id');
    table.text('type').notNullable();
    table.text('instance').notNullable();
    table.text('action').notNullable();
    table.text('ns').notNullable().references('aaf_namespaces.name').index();
    table.text('description');
    table.unique(['type', 'instance', 'action']);
  });

  await db.schema.createTable('aaf_grants', (table) => {
    table.bigInteger('role_id').notNullable().references('aaf_roles.id').onDelete('cascade');
    table.bigInteger('permission_id').notNullable().references('aaf_permissions.id').onDelete('cascade').index();
    table.primary(['role_id', 'permission_id']);
  });
}

async function createIdentities(db: Knex): Promise<void> {
  await db.schema.createTable('aaf_memberships', (table) => {
    table.text('identity').notNullable();
    table.bigInteger('role_id').notNullable().references('aaf_roles.id').onDelete('cascade').index();
    table.bigInteger('expires_at').notNullable();
    table.primary(['identity', 'role_id']);
  });

  await db.schema.createTable('aaf_credentials', (table) => {
    table.bigIncrements('id');
    table.text('identity').notNullable().index();
    table.text('ns').notNullable().references('aaf_namespaces.name').index();
    table.text('hash');
    table.text('tag').notNullable();
    table.bigInteger('expires_at').notNullable();
  });
}

export async function up(db: Knex): Promise<void> {
  await createModel(db);
  await createIdentities(db);
  await db.schema.createTable('aaf_history', (table) => {
    table.bigIncrements('id');
    table.bigInteger('made_at').notNullable();
    table.text('actor').notNullable().index();
    table.text('action').notNullable();
    table.text('target').notNullable();
    table.text('subject').notNullable();
    table.text('ns').notNullable().index();
    table.text('memo').notNullable();
    table.index(['target', 'subject']);
  });
}
