import type { Operations, Schemas } from '../../generated/operations/bindings.js';
import type { Identity } from './access.js';
import type { Handlers } from './api.js';

type AccessRule = Exclude<Operations[keyof Operations]['access'], 'public'>;

/** The access rules that ask for a right on one topic. Message Router has their guards. */
export type TopicRule = Extract<AccessRule, `topic-${string}`>;

/** The other access rules give their handler the caller. Most are the name of an area. */
export type OperatorCallers = Record<Exclude<AccessRule, TopicRule>, Identity>;

/** The API has one document, and each feature has the handlers of its own part. */
export type OperatorHandlers = Handlers<Operations, OperatorCallers>;

export type OperatorSchemas = Schemas;

export interface PageQuery {
  after?: string;
  limit?: number;
}

export interface Page<Item> {
  items: Item[];
  next?: string | undefined;
}

/** How many troubles the overview names. */
export const MAX_TROUBLES = 20;

export const pageSize = ({ limit = 100 }: PageQuery): number => limit;

export const afterId = ({ after = '0' }: PageQuery): number => Number.parseInt(after, 10);

/** `rows` were read with a limit of one more than the page's size, which tells whether another page follows. */
export async function pageReply<Row, Item>(
  query: PageQuery,
  rows: readonly Row[],
  cursorOf: (row: Row) => number | string,
  show: (rows: Row[]) => Item[] | Promise<Item[]>,
): Promise<{ status: 200; body: Page<Item> }> {
  const shown = rows.slice(0, pageSize(query));
  const last = rows.length > shown.length ? shown.at(-1) : undefined;
  return {
    status: 200,
    body: { items: await show(shown), next: last === undefined ? undefined : String(cursorOf(last)) },
  };
}

export function timeText(timeMs: number): string;
export function timeText(timeMs: number | null | undefined): string | undefined;
export function timeText(timeMs: number | null | undefined): string | undefined {
  return typeof timeMs === 'number' ? new Date(timeMs).toISOString() : undefined;
}
