import type { Knex } from 'knex';
import { timeText, type OperatorSchemas } from '../../http/operations.js';
import { groupBy } from '../../support/collections.js';
import { keepsFiles, type Feed } from '../store/feeds.js';
import { keptTotals } from '../store/kept-files.js';
import { latestPublishTimes, reportsOfFeeds } from '../store/reports.js';
import { sumOf, toReport } from '../subscriptions/reports.js';

type FeedReport = OperatorSchemas['Feed'];

async function describeKeeping(db: Knex, { id, keep }: Feed): Promise<Pick<FeedReport, 'keep' | 'kept'>> {
  if (!keepsFiles(keep)) return {};
  const { files, bytes, since } = await keptTotals(db, id);
  return {
    keep: { maxAgeMs: keep.maxAgeMs || undefined, maxBytes: keep.maxBytes || undefined },
    kept: { files, bytes, since: timeText(since) },
  };
}

export async function reportFeeds(db: Knex, feeds: readonly Feed[]): Promise<FeedReport[]> {
  const ids = feeds.map(({ id }) => id);
  const byFeed = groupBy((await reportsOfFeeds(db, ids)).map(toReport), ({ feedId }) => feedId);
  const latest = await latestPublishTimes(db, ids);
  const reports: FeedReport[] = [];
  for (const feed of feeds) {
    const { id, name, version, description, owner, aafInstance, suspended, checkMd5 } = feed;
    const subscriptions = byFeed.get(id) ?? [];
    const trouble = (['failing', 'deadLetters'] as const).find((kind) =>
      subscriptions.some(({ health }) => health === kind),
    );
    reports.push({
      id,
      name,
      version,
      description,
      owner,
      aafInstance,
      suspended,
      checkMd5,
      ...(await describeKeeping(db, feed)),
      logins: [...new Set(feed.endpointIds.map((login) => login.id))],
      addresses: feed.endpointAddrs,
      createdAt: timeText(feed.createdAt),
      lastPublishedAt: timeText(latest.get(id)),
      health: trouble ?? (suspended ? 'suspended' : 'ok'),
      subscriptions: subscriptions.length,
      waiting: sumOf(subscriptions, 'waiting'),
      deadLetters: sumOf(subscriptions, 'deadLetters'),
    });
  }
  return reports;
}
