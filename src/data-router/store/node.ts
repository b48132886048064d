// What depends on whether this server has the database to itself.
import type { Knex } from 'knex';
import { leaseHolderOf } from '../../outbound/store/leases.js';
import type { Storage } from '../../storage/storage.js';

export interface NodeNames {
  /** Differs for every start of every node. */
  leaseHolder: string;
  /** The end of each publish id. Nodes may all have one name, and their ids must still differ. */
  inPublishIds: string;
  isInCluster: boolean;
}

export function nodeNames({ db, installation }: Storage, nodeName: string): NodeNames {
  const leaseHolder = leaseHolderOf(installation, nodeName);
  return { leaseHolder, inPublishIds: db.exclusive ? nodeName : leaseHolder, isInCluster: db.clustered };
}

/** The number in the newest stored publish id, which may be ahead of the clock. */
export async function newestPublishNumber(db: Knex): Promise<number> {
  let newest = 0;
  for (const table of ['publish_log', 'files']) {
    const [row] = await db<{ publish_id: string | null }>(table).max({ id: 'publish_id' });
    newest = Math.max(newest, Number.parseInt(String(row?.id ?? 0), 10));
  }
  return newest;
}
