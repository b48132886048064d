import type { Schemas } from '../../../generated/dr-publishing/bindings.js';
import type { SqlValue } from '../../storage/sql.js';
import type { Attempt } from '../delivery/courier.js';
import type { FileInfo } from '../store/files.js';
import type { Outcome } from '../delivery/outcomes.js';
import { targetHref, targetOf } from '../delivery/outgoing.js';

export type ExpiryReason = Schemas['ExpiryReason'];
export type LogRecord = Schemas['LogRecord'];

type Columns = Record<string, SqlValue>;

/** Who published a file, and how. */
export interface Provenance {
  fileName: string;
  nameHash: number;
  requestUri: string;
  sourceIp: string;
  endpointId: string;
}

/** A row of `publish_log`, or one of `delivery_log`, which has a `type`. */
export type LogRow = {
  id: number;
  logged_at: number;
  publish_id: string;
  method: 'PUT' | 'DELETE';
  request_uri: string;
  content_type: string | null;
  content_length: number;
} & (
  | { type?: undefined; file_name: string; source_ip: string; endpoint_id: string }
  | { type: 'del'; status_code: number; delivery_user: string; error: string | null }
  | { type: 'exp'; expiry_reason: ExpiryReason; attempts: number }
);

export const PUBLISHED_STATUS = 204;

const contentTypeOf = (file: FileInfo): string | null =>
  file.headers.content.find(([name]) => name === 'Content-Type')?.[1] ?? null;

export const publishRecord = (file: FileInfo, provenance: Provenance): Columns => ({
  feed_id: file.feedId,
  logged_at: file.publishedAt,
  publish_id: file.publishId,
  method: file.method,
  request_uri: provenance.requestUri,
  content_type: contentTypeOf(file),
  content_length: file.size,
  file_name: provenance.fileName,
  name_hash: provenance.nameHash,
  source_ip: provenance.sourceIp,
  endpoint_id: provenance.endpointId,
});

export const attemptRecord = ({ file, subscription }: Outcome, attempt: Attempt, now: number): Columns => ({
  type: 'del',
  subscription_id: subscription.id,
  feed_id: file.feedId,
  logged_at: now,
  published_at: file.publishedAt,
  publish_id: file.publishId,
  method: file.method,
  request_uri: attempt.url,
  delivery_user: subscription.user,
  content_type: contentTypeOf(file),
  content_length: file.size,
  status_code: attempt.status,
  error: attempt.error ?? null,
});

export function expiryRecord(outcome: Outcome, reason: ExpiryReason, attempts: number, now: number): Columns {
  const { subscription, file } = outcome;
  const url =
    outcome.attempts.at(-1)?.url ?? targetHref(targetOf(new URL(subscription.url), file.encodedName, file.query));
  const common = attemptRecord(outcome, { url, status: 0 }, now);
  return { ...common, type: 'exp', status_code: null, expiry_reason: reason, attempts };
}

export function showRecord(row: LogRow): LogRecord {
  const common: LogRecord = {
    type: row.type ?? 'pub',
    date: new Date(row.logged_at).toISOString(),
    publishId: row.publish_id,
    requestURI: row.request_uri,
    method: row.method,
    ...(row.method === 'PUT' && { contentType: row.content_type ?? undefined, contentLength: row.content_length }),
  };
  switch (row.type) {
    case 'del':
      return { ...common, statusCode: row.status_code, deliveryId: row.delivery_user, error: row.error ?? undefined };
    case 'exp':
      return { ...common, expiryReason: row.expiry_reason, attempts: row.attempts };
    case undefined: {
      const { source_ip: sourceIP, endpoint_id: endpointId, file_name: fileName } = row;
      return { ...common, statusCode: PUBLISHED_STATUS, sourceIP, endpointId, fileName };
    }
  }
}
