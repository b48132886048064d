import type { Schemas } from '../../../generated/dr-publishing/bindings.js';
import type { SqlValue } from '../../storage/sql.js';
import type { FileInfo } from './files.js';

export type ExpiryReason = Schemas['ExpiryReason'];

export const PUBLISHED_STATUS = 204;

/** Who published a file, and how. */
export interface Provenance {
  fileName: string;
  nameHash: number;
  requestUri: string;
  sourceIp: string;
  endpointId: string;
}

interface CommonColumns {
  id: number;
  feed_id: number;
  logged_at: number;
  publish_id: string;
  method: 'PUT' | 'DELETE';
  request_uri: string;
  content_type: string | null;
  content_length: number;
}

/** A row of `publish_log`. */
export interface PublishRow extends CommonColumns {
  type?: undefined;
  file_name: string;
  source_ip: string;
  endpoint_id: string;
}

/** A row of `delivery_log`: an attempt, or a file given up. */
export type DeliveryLogRow = CommonColumns & { subscription_id: number } & (
    | {
        type: 'del';
        status_code: number;
        delivery_user: string;
        error: string | null;
        answer: string | null;
        duration_ms: number | null;
      }
    | { type: 'exp'; expiry_reason: ExpiryReason; attempts: number }
  );

export type LogRow = PublishRow | DeliveryLogRow;

export const contentTypeOf = (file: FileInfo): string | null =>
  file.headers.content.find(([name]) => name === 'Content-Type')?.[1] ?? null;

export const publishRecord = (file: FileInfo, provenance: Provenance): Record<string, SqlValue> => ({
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
