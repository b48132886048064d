// What features may ask of the teams' quotas. `src/teams/quotas/` has the rules.
import type { Transaction } from './database.js';

/** What a file and an event count beyond their own size, for their rows. So even empty ones use up a quota. */
export const FILE_OVERHEAD_BYTES = 1024;
export const EVENT_OVERHEAD_BYTES = 64;

/** The quotas that limit how many things of a kind a team has. */
export type CountQuota =
  'feeds' | 'subscriptions' | 'topics' | 'groups' | 'pushes' | 'keys' | 'configurations' | 'accessRecords';

/** The room that one publish takes in its team's storage, from its first byte until it is stored or has failed. */
export interface StorageClaim {
  /** Rejects if this many more bytes would not fit. It takes no room. */
  ensureRoom(bytes: number): Promise<void> | undefined;
  /** Takes room for more bytes, or rejects. It only returns a promise if it must measure, or ask the primary process. */
  add(bytes: number): Promise<void> | undefined;
  /** Must be called once the publish is stored or has failed. */
  end(): void;
}

/** No call has any effect without `--auth teams`, or for what has no team or belongs to the root namespace. */
export interface Quotas {
  /**
   * Refuses if the team has no room for one more. Call it in the write that inserts the row, before the insert. The
   * write must lock everything, or a scope that all such inserts of the team lock, such as `quotaScope(team)`.
   */
  ensureMayAdd(trx: Transaction, team: string, quota: CountQuota): Promise<void>;

  /** Undefined if the team's storage has no limit. With `mayOverdraw`, the claim may go a tenth past the limit. */
  claimStorage(team: string, options?: { mayOverdraw: boolean }): StorageClaim | undefined;

  /** Refuses if a team that has this many polls and tails waiting on this server may not have another. */
  ensureMayWait(team: string, waiting: number): void;
}

export const quotaScope = (team: string): string => `quotas of ${team}`;

export const NO_QUOTAS: Quotas = {
  ensureMayAdd: () => Promise.resolve(),
  claimStorage: () => undefined,
  ensureMayWait: () => undefined,
};
