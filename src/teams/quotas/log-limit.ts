import type { Platform } from '../../storage/storage.js';
import { MINUTE_MS } from '../../support/units.js';
import { deleteLogRecords, logsOfTeam, mostLogRecords, newestTimeBeyond, type FeedLog } from '../store/log-pruning.js';
import { usageByTeam } from '../store/quota-usage.js';
import { QUOTA_CHANGED } from './limits.js';
import type { TeamQuotas } from './team-quotas.js';

/** Other writes get their turn between pages. */
const PAGE = 2000;

/** Counting reads the logs' indexes, so it is not done again for this many times as long as it took. */
const REST_FACTOR = 20;

/**
 * The length to which the longest logs must be cut for all of them to fit into `limit`. The shorter ones stay whole,
 * so a busy feed does not cost a quiet one its history. Each log keeps at least its newest record.
 */
export function longestLogAllowed(lengths: readonly number[], limit: number): number {
  const ascending = lengths.toSorted((a, b) => a - b);
  let left = limit;
  for (const [index, length] of ascending.entries()) {
    const share = Math.floor(left / (ascending.length - index));
    if (length > share) return Math.max(share, 1);
    left -= length;
  }
  return Infinity;
}

interface Cut {
  log: FeedLog;
  upToTime: number;
  records: number;
}

/** A team cannot delete its log records, so this quota refuses nothing. The oldest records go before their time instead. */
export function startLogLimit(
  { db, tasks, notifier, workers, installation }: Platform,
  { limits, reached }: TeamQuotas,
): void {
  let cuts: Cut[] = [];
  let restsUntil = 0;
  let changesOfLimits = 0;

  async function planCuts(team: string): Promise<Cut[]> {
    const limit = limits.of(team, 'logRecords');
    const logs = await logsOfTeam(db.read, team);
    const kept = longestLogAllowed(
      logs.map(({ records }) => records),
      limit,
    );
    const planned: Cut[] = [];
    for (const log of logs.filter(({ records }) => records > kept)) {
      // The time keeps nodes that cut the same log at once from removing the excess twice.
      const upToTime = await newestTimeBeyond(db.read, log, kept);
      if (upToTime !== undefined) planned.push({ log, upToTime, records: log.records - kept });
    }
    if (planned.length > 0) reached.report({ team, quota: 'logRecords', limit });
    return planned;
  }

  async function planAllCuts(): Promise<Cut[]> {
    await limits.reload();
    const most = await mostLogRecords(db.read);
    if (limits.teams().every((team) => most <= limits.of(team, 'logRecords'))) return [];
    const planned: Cut[] = [];
    for (const [team, records] of await usageByTeam(db.read, ['logRecords']))
      if (records > limits.of(team, 'logRecords')) planned.push(...(await planCuts(team)));
    return planned;
  }

  const checkNow = tasks.every('the log quota', MINUTE_MS, async () => {
    // The oldest worker does this alone. A second one would also remove the records that share a time with the last.
    if (workers && workers.roster.running[0] !== installation.startNumber) return false;
    if (cuts.length === 0 && performance.now() >= restsUntil) {
      const startedAt = performance.now();
      const changesBefore = changesOfLimits;
      const planned = await planAllCuts();
      if (changesOfLimits !== changesBefore) return true;
      cuts = planned;
      restsUntil = startedAt + REST_FACTOR * (performance.now() - startedAt);
    }
    const [cut] = cuts;
    if (!cut) return false;
    const deleted = await deleteLogRecords(db, cut.log, cut.upToTime, Math.min(cut.records, PAGE));
    cut.records -= deleted;
    if (deleted === 0 || cut.records === 0) cuts.shift();
    return cuts.length > 0;
  });
  notifier.subscribe(QUOTA_CHANGED, () => {
    // The limit may have been raised.
    cuts = [];
    restsUntil = 0;
    changesOfLimits++;
    checkNow();
  });
}
