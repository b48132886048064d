import { STATUS_CODES } from 'node:http';
import { DiskFull, isDriverError, StorageUnavailable } from '../storage/errors.js';
import { IdempotencyKeyReused } from '../storage/idempotency.js';
import { StorageLimitReached, StorageRefused } from '../storage/refusals.js';

/** A refusal or failure that is shown to the caller. `code` is stable; the message says how to fix the request. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(message);
  }
}

/** A request with several things wrong, which are all reported in one reply. */
export class Problems extends ApiError {
  constructor(readonly problems: { where: string; detail: string }[]) {
    super(400, 'invalid_input', problems.map(({ where, detail }) => `${where}: ${detail}`).join(' '));
  }
}

const RETRY_SOON = { 'Retry-After': '1' };

export const invalidInput = (message: string): ApiError => new ApiError(400, 'invalid_input', message);

export const brokenUpload = (): ApiError => new ApiError(400, 'broken_upload', 'The request body ended early.');

export const unknownInput = (names: string): ApiError =>
  invalidInput(`This operation has no field or query parameter of these names: ${names}.`);

export const crossSite = (): ApiError =>
  new ApiError(403, 'cross_site', 'A browser request from another site is refused.');

export const unknownHost = (): ApiError =>
  new ApiError(421, 'unknown_host', 'This server does not answer to that host name. It must be an --allowed-host.');

export const noSuchRoute = (method: string): ApiError =>
  new ApiError(404, 'no_such_route', `There is no ${method} route at this path. The routes are listed at /docs.`);

export const wrongMethod = (method: string, allowed: string[]): ApiError =>
  new ApiError(405, 'wrong_method', `This path takes ${allowed.join(', ')}, not ${method}.`, {
    Allow: allowed.join(', '),
  });

export const tooLarge = (what: string, maxBytes: number): ApiError =>
  new ApiError(413, 'too_large', `${what} is over the limit of ${maxBytes} bytes.`);

export const unsupportedType = (message: string): ApiError => new ApiError(415, 'unsupported_type', message);

export const busy = (message: string): ApiError => new ApiError(503, 'busy', message, RETRY_SOON);

export const stopping = (): ApiError => new ApiError(503, 'stopping', 'The server is stopping.', RETRY_SOON);

/** Turns any error into one that the caller may see. The cause of a failure goes to the log only. */
export function toApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  if (error instanceof IdempotencyKeyReused) {
    return new ApiError(422, 'idempotency_key_reused', 'This Idempotency-Key was used for a different request.');
  }
  if (error instanceof StorageLimitReached) {
    return new ApiError(507, 'disk_full', `${error.message} Nothing of this request was stored.`);
  }
  if (error instanceof StorageRefused) return new ApiError(503, 'storage_unavailable', error.message);
  if (error instanceof DiskFull) {
    return new ApiError(507, 'disk_full', 'The disk is full. Nothing of this request was stored.');
  }
  if (error instanceof StorageUnavailable || isDriverError(error)) {
    return new ApiError(503, 'storage_unavailable', 'Storage is unavailable. Try again.', RETRY_SOON);
  }
  return new ApiError(500, 'internal_error', 'The server failed. Its log has the cause.');
}

export interface ErrorReply {
  status: number;
  headers?: Record<string, string>;
  mediaType?: string;
  body?: unknown;
}

/** RFC 9457, for the APIs whose clients expect no format of their own. */
export function problemReply(error: ApiError): ErrorReply {
  const { status, code, message: detail } = error;
  const body = {
    title: STATUS_CODES[status],
    status,
    code,
    detail,
    problems: error instanceof Problems ? error.problems : undefined,
  };
  return { status, mediaType: 'application/problem+json', body };
}
