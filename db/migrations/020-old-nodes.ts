import type { Knex } from 'knex';

const TABLES_OF_FIRST_RELEASE = [
  ...['write_probe', 'installation', 'idempotency_keys'],
  ...['feeds', 'subscriptions', 'owner_groups', 'parameters', 'files', 'deliveries', 'delivery_leases', 'dead_letters'],
  ...['publish_log', 'delivery_log'],
  ...['topics', 'api_keys', 'blacklist', 'event_logs', 'event_chunks', 'consumer_groups'],
  ...['aaf_namespaces', 'aaf_roles', 'aaf_permissions', 'aaf_grants', 'aaf_memberships', 'aaf_credentials'],
  ...['aaf_history', 'session_tokens', 'session_user_keys', 'session_groups', 'session_group_members'],
  ...['bus_objects', 'bus_clients', 'components', 'deployments'],
];

/** Every node's writer holds this advisory lock. An operator's own statements do not, so they pass. */
const REFUSE_NODES = `create or replace function refuse_old_node() returns trigger language plpgsql as $$
  begin
    if exists (select from pg_locks where pid = pg_backend_pid()
        and locktype = 'advisory' and classid = ${0x54524e4b} and objid = 0 and objsubid = 2) then
      raise exception 'A newer Trunkline has migrated this database. Stop this node, and upgrade it.';
    end if;
    return null;
  end $$`;

/**
 * Release 0.1.0 looks at the migrations only when it starts. A node that was frozen or cut off during the upgrade would
 * go on writing, under other locks, and would delete kept files. Later nodes set `trunkline.migrations` in their
 * writing sessions, so the function is never called for them. On SQLite the data directory's lock keeps old nodes out.
 */
export async function up(db: Knex): Promise<void> {
  if ((db.client as Knex.Client).dialect !== 'postgresql') return;
  const triggers = TABLES_OF_FIRST_RELEASE.map(
    (table) => `create trigger refuse_old_node before insert or update or delete on ${table} for each statement
      when (coalesce(current_setting('trunkline.migrations', true), '') = '') execute function refuse_old_node()`,
  );
  await db.raw([REFUSE_NODES, ...triggers].join(';'));
}
