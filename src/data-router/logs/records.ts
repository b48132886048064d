import type { Schemas } from '../../../generated/dr-publishing/bindings.js';
import { PUBLISHED_STATUS, type LogRow } from '../store/log-records.js';

export type LogRecord = Schemas['LogRecord'];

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
