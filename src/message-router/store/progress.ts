// What a group has done with a topic, as plain values and pure functions. Every offset below `next` is done, unless it
// is in a lease (a member has it) or in `waiting` (a member has yet to get it).

/** Offsets from `start` up to `end`, whose keys share one hash. The hash of no key is 0. */
export type Run = readonly [start: number, end: number, keyHash: number];

export interface BatchLease {
  id: string;
  expiresAt: number;
  /** How long it was granted for. Leases that release 0.1.0 stored do not have it. */
  durationMs?: number;
  /** Set for a reply that the server settles itself once it is written: the process that is writing it. */
  writer?: string;
  runs: readonly Run[];
}

export interface Progress {
  next: number;
  /** In order of offset. */
  waiting: readonly Run[];
  leases: readonly BatchLease[];
  /** The latest leases that were acknowledged, so that a repeated acknowledgement succeeds. */
  acked: readonly string[];
}

export type LeaseTerm = Required<Pick<BatchLease, 'expiresAt' | 'durationMs'>>;

const ACKS_REMEMBERED = 64;

/** The longest `ackTimeout`, which stands in for a duration that was not stored. */
const LONGEST_LEASE_MS = 3_600_000;

/** A lease may seem to start this far in the future only because another node's clock is ahead. */
const MAX_CLOCK_SKEW_MS = 10_000;

export const progressAt = (next: number): Progress => ({ next, waiting: [], leases: [], acked: [] });

/** FNV-1a. Two keys with one hash are kept in order with each other, which is harmless. */
export function keyHashOf(key: string): number {
  if (key === '') return 0;
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  return hash >>> 2 || 1;
}

/** Adds offsets that lie after all of `runs`. */
export function appendRun(runs: Run[], start: number, end: number, keyHash: number): void {
  const last = runs.at(-1);
  if (last?.[1] === start && last[2] === keyHash) runs[runs.length - 1] = [last[0], end, keyHash];
  else runs.push([start, end, keyHash]);
}

/** How many of the offsets are `from` or above. */
export const countFrom = (runs: readonly Run[], from = 0): number =>
  runs.reduce((sum, [start, end]) => sum + Math.max(end - Math.max(start, from), 0), 0);

/** Ends the leases that `hasEnded` picks, and makes their events wait again. */
export function returnLeases(progress: Progress, hasEnded: (lease: BatchLease) => boolean): Progress {
  const ended = progress.leases.filter(hasEnded);
  if (ended.length === 0) return progress;
  const waiting: Run[] = [];
  const runs = [...progress.waiting, ...ended.flatMap((lease) => lease.runs)].sort(([a], [b]) => a - b);
  for (const run of runs) appendRun(waiting, ...run);
  return { ...progress, waiting, leases: progress.leases.filter((lease) => !ended.includes(lease)) };
}

export function settleLease(progress: Progress, lease: BatchLease): Progress {
  const acked = lease.writer === undefined ? [...progress.acked, lease.id].slice(-ACKS_REMEMBERED) : progress.acked;
  return { ...progress, leases: progress.leases.filter((other) => other !== lease), acked };
}

export function extendLease(progress: Progress, lease: BatchLease, term: LeaseTerm): Progress {
  return { ...progress, leases: progress.leases.map((other) => (other === lease ? { ...lease, ...term } : other)) };
}

/**
 * Ends the leases whose time is up. One that starts in the future was granted before the clock was set back, and nothing
 * shows how long it has run, so it ends too. If the difference is small, it is only cut to its duration from now.
 */
export function expireLeases(progress: Progress, now: number): Progress {
  const startsInMs = ({ expiresAt, durationMs = LONGEST_LEASE_MS }: BatchLease): number => expiresAt - durationMs - now;
  const left = returnLeases(progress, (lease) => lease.expiresAt <= now || startsInMs(lease) > MAX_CLOCK_SKEW_MS);
  if (left.leases.every((lease) => startsInMs(lease) <= 0)) return left;
  const cut = (lease: BatchLease): BatchLease => ({
    ...lease,
    expiresAt: lease.expiresAt - Math.max(startsInMs(lease), 0),
  });
  return { ...left, leases: left.leases.map(cut) };
}

/** The keys of which no more events may be given out, because a member has earlier ones that it may yet fail on. */
export function heldKeys({ leases }: Progress): Set<number> {
  const keys = new Set<number>();
  for (const { writer, runs } of leases) if (writer === undefined) for (const [, , keyHash] of runs) keys.add(keyHash);
  keys.delete(0);
  return keys;
}

export function summarize(progress: Progress, log: { startOffset: number; endOffset: number }) {
  const leasedRuns = progress.leases.flatMap((lease) => lease.runs);
  const open = [...progress.waiting, ...leasedRuns].filter(([, end]) => end > log.startOffset);
  const lowest = open.reduce((low, [start]) => Math.min(low, start), progress.next);
  const unread = Math.max(log.endOffset - Math.max(progress.next, log.startOffset), 0);
  return {
    position: Math.max(lowest, log.startOffset),
    lag: unread + countFrom(open, log.startOffset),
    leased: countFrom(leasedRuns, log.startOffset),
  };
}
