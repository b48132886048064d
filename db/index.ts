import type { Knex } from 'knex';
import { up as storage } from './migrations/001-storage.js';
import { up as dataRouter } from './migrations/002-data-router.js';
import { up as messageRouter } from './migrations/003-message-router.js';
import { up as aaf } from './migrations/004-aaf.js';
import { up as sessionKeys } from './migrations/005-session-keys.js';
import { up as provisioning } from './migrations/006-provisioning.js';
import { up as delivery } from './migrations/007-delivery.js';
import { up as timeline } from './migrations/008-timeline.js';
import { up as spareStream } from './migrations/009-spare-stream.js';
import { up as teams } from './migrations/010-teams.js';
import { up as quotas } from './migrations/011-quotas.js';
import { up as provisioningTeams } from './migrations/012-provisioning-teams.js';
import { up as tokens } from './migrations/013-tokens.js';
import { up as secrets } from './migrations/014-secrets.js';
import { up as pushes } from './migrations/015-pushes.js';
import { up as mirrors } from './migrations/016-mirrors.js';
import { up as groups } from './migrations/017-groups.js';
import { up as announcements } from './migrations/018-announcements.js';
import { up as pushFailures } from './migrations/019-push-failures.js';
import { up as oldNodes } from './migrations/020-old-nodes.js';
import { up as listIndexes } from './migrations/021-list-indexes.js';

/** In the order they run. A released migration is never edited: add one. All times are epoch milliseconds. */
export const migrations: Record<string, (db: Knex) => Promise<void>> = {
  '001-storage': storage,
  '002-data-router': dataRouter,
  '003-message-router': messageRouter,
  '004-aaf': aaf,
  '005-session-keys': sessionKeys,
  '006-provisioning': provisioning,
  '007-delivery': delivery,
  '008-timeline': timeline,
  '009-spare-stream': spareStream,
  '010-teams': teams,
  '011-quotas': quotas,
  '012-provisioning-teams': provisioningTeams,
  '013-tokens': tokens,
  '014-secrets': secrets,
  '015-pushes': pushes,
  '016-mirrors': mirrors,
  '017-groups': groups,
  '018-announcements': announcements,
  '019-push-failures': pushFailures,
  '020-old-nodes': oldNodes,
  '021-list-indexes': listIndexes,
};
