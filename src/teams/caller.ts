import type { Knex } from 'knex';
import { Edit } from '../aaf/edit.js';
import type { Rights } from '../aaf/rules/rights.js';
import { namespaceExists } from '../aaf/store/namespaces.js';
import { noIdentity, type Access } from '../http/access.js';
import type { Exchange } from '../http/exchange.js';
import { isOperator } from '../http/teams.js';
import { applyChange, type Change } from '../storage/change.js';
import type { Platform } from '../storage/storage.js';
import type { Awaitable } from '../support/awaitable.js';
import { mayNotUseTeam, noSuch, onlyTheOperator } from './errors.js';

export interface TeamServices {
  platform: Platform;
  access: Access & { identify(exchange: Exchange): Awaitable<Rights | undefined> };
}

/** Call it after the body has arrived, since rights may have been revoked while a slow one was on its way. */
export async function rightsOf({ access }: TeamServices, exchange: Exchange): Promise<Rights> {
  const rights = await (access.identify(exchange) as Awaitable<Rights | undefined>);
  if (!rights) throw noIdentity();
  return rights;
}

/** The right comes first, so that nobody else learns which teams there are. */
export async function ensureMayUseTeam(db: Knex, rights: Rights, action: 'read' | 'write', team: string) {
  if (!rights.may(action, team) && !isOperator(rights)) throw mayNotUseTeam(rights.id, action, team);
  if (!(await namespaceExists(db, team))) throw noSuch('team', team);
}

export function ensureOperator(rights: Rights, what: string): void {
  if (!isOperator(rights)) throw onlyTheOperator(rights.id, what);
}

/** Makes one atomic change to a team's roles and grants, as one of its admins. */
export function editTeam<Result>(
  { platform }: TeamServices,
  rights: Rights,
  team: string,
  work: (edit: Edit, change: Change) => Promise<Result>,
): Promise<Result> {
  return applyChange(platform, async (change) => {
    await ensureMayUseTeam(change.trx, rights, 'write', team);
    return work(new Edit(change, rights), change);
  });
}

/** What to tell a caller whose change has no effect in this mode. */
export const modeWarnings = ({ access: { mode } }: TeamServices): string[] =>
  mode === 'teams' ? [] : [`The server runs with --auth ${mode}, so this only takes effect with --auth teams.`];
