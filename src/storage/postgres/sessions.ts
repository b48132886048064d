// What Trunkline needs of a session is set here, whatever the server's, the role's or the URL's defaults are.
import { migrations } from '../../../db/index.js';
import type { Statement } from '../sql.js';

export const STATEMENT_TIMEOUT_MS = 30_000;

/** Each statement must see what was committed while it waited for its locks. */
const READ_COMMITTED = "set default_transaction_isolation = 'read committed'";

/** A statement that its node has given up must not go on waiting, with its locks. A shorter limit is kept. */
const BOUNDED_STATEMENTS = `select set_config('statement_timeout', '${STATEMENT_TIMEOUT_MS}', false)
  where cast(current_setting('statement_timeout') as interval) not between '1 ms' and '${STATEMENT_TIMEOUT_MS} ms'`;

/** Any other value of the operator's, such as `remote_apply`, is kept. */
const SYNCED = "coalesce(nullif(current_setting('synchronous_commit'), 'off'), 'on')";

/** The database refuses the writes of a node that does not say how many migrations it knows. See migration 020. */
const KNOWN_MIGRATIONS = `set trunkline.migrations = ${Object.keys(migrations).length}`;

export const MIGRATING_SESSION = `${READ_COMMITTED}; set statement_timeout = 0; set lock_timeout = 0;
  set idle_in_transaction_session_timeout = 0; select set_config('synchronous_commit', ${SYNCED}, false)`;

export const READING_SESSION = `${READ_COMMITTED}; ${BOUNDED_STATEMENTS}`;

/** It is read-only, so that if a `begin` fails, the statements that were sent behind it cannot commit one by one. */
export const WRITING_SESSION = `${READING_SESSION}; ${KNOWN_MIGRATIONS}; set default_transaction_read_only = on`;

/**
 * These are read for each transaction, because a reload can change them at any time. Setting a null brings back the
 * server's own value, so a server that its operator has made read-only refuses the write.
 */
const TRANSACTION_SETTINGS = `select set_config('synchronous_commit', ${SYNCED}, true),
  set_config('transaction_read_only', set_config('default_transaction_read_only', null, true), true)`;

export const BEGIN: readonly Statement[] = [
  { sql: 'begin read write', bindings: [] },
  { sql: TRANSACTION_SETTINGS, bindings: [] },
];

export const COMMIT: Statement = { sql: 'commit', bindings: [] };
