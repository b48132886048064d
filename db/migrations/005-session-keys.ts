import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.schema.createTable('session_tokens', (table) => {
    // Of the realm and the token together.
    table.text('digest').notNullable().primary();
    table.text('realm').notNullable();
    table.text('user_name').notNullable();
    table.text('source').notNullable();
    table.text('extra_lines').notNullable();
    table.bigInteger('issued_at').notNullable().index();
    table.bigInteger('superseded_at').index();
    table.index(['realm', 'user_name', 'superseded_at']);
  });

  await db.schema.createTable('session_user_keys', (table) => {
    table.text('user_name').notNullable();
    table.text('source').notNullable();
    table.text('key').notNullable();
    table.primary(['user_name', 'source']);
  });

  await db.schema.createTable('session_groups', (table) => {
    table.bigIncrements('id');
    table.text('name').notNullable().unique();
    table.text('realm').notNullable();
    table.text('secret').notNullable();
  });

  await db.schema.createTable('session_group_members', (table) => {
    table.bigInteger('group_id').notNullable().references('session_groups.id');
    table.text('user_name').notNullable();
    table.boolean('is_admin').notNullable();
    table.primary(['group_id', 'user_name']);
  });
}
