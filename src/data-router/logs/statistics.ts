import type { Knex } from 'knex';
import type { Schemas } from '../../../generated/dr-publishing/bindings.js';
import type { Member } from '../../http/teams.js';
import { isVisible } from '../store/feed-lists.js';
import { deliveredTotals, feedNames, publishedTotals } from '../store/statistics.js';
import type { Subscription } from '../store/subscription-types.js';
import type { Subscriptions } from '../store/subscription-cache.js';
import { maySeeSubscription } from '../team-access.js';

type StatisticsRow = Schemas['StatisticsRow'];

export interface StatisticsScope {
  member: Member;
  feedIds: number[] | undefined;
  groupId: number | undefined;
  subscriptionIds: number[] | undefined;
  from: number;
  to: number;
}

const COLUMNS = [
  'feedname',
  'feedid',
  'files_published',
  'publish_length',
  'files_delivered',
  'delivered_length',
  'subscriber_url',
  'subid',
  'publish_time',
  'delivery_time',
  'averagedelay',
] as const satisfies (keyof StatisticsRow)[];

async function deliveryFigures(db: Knex, subscription: Subscription, scope: StatisticsScope) {
  const figures = await deliveredTotals(db, subscription.id, scope);
  return {
    files_delivered: String(figures.files),
    delivered_length: String(figures.bytes),
    subscriber_url: new URL(subscription.url).origin,
    subid: String(subscription.id),
    publish_time: String(figures.published_at),
    delivery_time: String(figures.delivered_at),
    averagedelay: String(Math.round(figures.delay_ms) / 1000),
  };
}

export async function* statistics(db: Knex, subscriptions: Subscriptions, scope: StatisticsScope) {
  for (const feed of await feedNames(db, scope.feedIds, scope.groupId)) {
    if (!isVisible(scope.member, feed)) continue;
    const published = await publishedTotals(db, feed.id, scope);
    for await (const page of subscriptions.pages(feed.id)) {
      const rows: StatisticsRow[] = [];
      for (const subscription of page.filter(({ id }) => scope.subscriptionIds?.includes(id) ?? true)) {
        if (!maySeeSubscription(scope.member, subscription, feed.team)) continue;
        rows.push({
          feedname: feed.name,
          feedid: String(feed.id),
          files_published: String(published.files),
          publish_length: String(published.bytes),
          ...(await deliveryFigures(db, subscription, scope)),
        });
      }
      yield rows;
    }
  }
}

function csvCell(value: string): string {
  // A spreadsheet would run a cell that starts like a formula.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export async function* statisticsCsv(pages: AsyncIterable<StatisticsRow[]>): AsyncGenerator<string> {
  yield `${COLUMNS.join(',').toUpperCase()}\r\n`;
  for await (const rows of pages) {
    yield rows.map((row) => `${COLUMNS.map((column) => csvCell(row[column])).join(',')}\r\n`).join('');
  }
}
