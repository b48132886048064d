import type { Knex } from 'knex';
import type { Schemas } from '../../../generated/dr-publishing/bindings.js';
import { selectRows } from '../../storage/sql.js';
import { present } from '../../support/collections.js';
import type { Subscription } from '../store/subscriptions.js';
import type { Subscriptions } from '../store/subscription-cache.js';

type StatisticsRow = Schemas['StatisticsRow'];

export interface StatisticsScope {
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

const TOTALS = 'count(*) as files, coalesce(sum(content_length), 0) as bytes';
const FILES_IN_WINDOW = "method = 'PUT' and logged_at between ? and ?";

async function deliveryFigures(db: Knex, subscription: Subscription, { from, to }: StatisticsScope) {
  const sql = `select ${TOTALS}, coalesce(max(published_at), 0) as published_at, coalesce(max(logged_at), 0) as delivered_at,
      coalesce(avg(logged_at - published_at), 0) as delay_ms
    from delivery_log where subscription_id = ? and type = 'del' and status_code = 204 and ${FILES_IN_WINDOW}`;
  type Figures = Record<'files' | 'bytes' | 'published_at' | 'delivered_at' | 'delay_ms', number>;
  const figures = present((await selectRows<Figures>(db, sql, [subscription.id, from, to]))[0]);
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
  const query = db<{ id: number; name: string }>('feeds').select('id', 'name').orderBy('id');
  if (scope.feedIds) query.whereIn('id', scope.feedIds);
  if (scope.groupId !== undefined) query.where('group_id', scope.groupId);

  for (const feed of await query) {
    const sql = `select ${TOTALS} from publish_log where feed_id = ? and ${FILES_IN_WINDOW}`;
    const [published] = await selectRows<{ files: number; bytes: number }>(db, sql, [feed.id, scope.from, scope.to]);
    for await (const page of subscriptions.pages(feed.id)) {
      const rows: StatisticsRow[] = [];
      for (const subscription of page.filter(({ id }) => scope.subscriptionIds?.includes(id) ?? true)) {
        rows.push({
          feedname: feed.name,
          feedid: String(feed.id),
          files_published: String(published?.files),
          publish_length: String(published?.bytes),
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
