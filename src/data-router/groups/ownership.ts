import type { Knex } from 'knex';
import type { Identity } from '../../http/access.js';
import { notInGroup, notOwner } from '../errors.js';
import { hasMember, type Groups } from '../store/owner-groups.js';

const SHOWN_OWNER_CHARACTERS = 8;

/** Who the caller says it is. */
export interface Caller {
  name: string;
  groupAuthid: string | undefined;
  /** Who it is, with `--auth aaf`. */
  identity: Identity | undefined;
}

interface Owned {
  owner: string;
  groupId: number;
}

/** The original keeps only this much of a name, and clients expect it in replies. Ownership uses all of it. */
export const shownOwner = (owner: string): string => [...owner].slice(0, SHOWN_OWNER_CHARACTERS).join('');

/** A name that fills the original's column may have been cut there. The mark lets in whoever it let in. */
export const importedOwner = (shown: string): string =>
  [...shown].length === SHOWN_OWNER_CHARACTERS ? `${shown}…` : shown;

export const isOwner = (name: string, { owner }: Owned): boolean =>
  owner === name || owner === importedOwner(shownOwner(name));

/** For searches, which may use the whole name or the shown one. */
export const whereOwnerIs = (name: string) => (query: Knex.QueryBuilder) =>
  void query
    .whereIn('owner', [name, importedOwner(shownOwner(name))])
    .orWhereRaw(`substr(owner, 1, ${SHOWN_OWNER_CHARACTERS}) = ?`, [name]);

/** With a group named, membership replaces ownership: even the owner is refused outside the group. */
export async function ensureMayManage(groups: Groups, caller: Caller, owned: Owned, notOwnerStatus = 403) {
  if (caller.groupAuthid === undefined) {
    if (!isOwner(caller.name, owned)) throw notOwner(notOwnerStatus);
    return;
  }
  const group = await groups.find(owned.groupId);
  if (group?.authid !== caller.groupAuthid || !hasMember(group, caller.name)) throw notInGroup();
}

export const ownerAfterUpdate = (caller: Caller, owned: Owned, changeOwner = false): string =>
  changeOwner && caller.groupAuthid !== undefined ? caller.name : owned.owner;
