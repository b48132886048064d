import { JetStreamApiCodes, JetStreamApiError } from '@nats-io/jetstream';
import { PermissionViolationError } from '@nats-io/transport-node';
import { StorageLimitReached, StorageRefused } from '../refusals.js';

const LIMIT_CODES = new Set([
  10002, // The account's storage is used up.
  10023, // The server's storage is used up.
  10027, // The account has as many streams as it may.
  10047, // There is no room for a new stream.
  10054, // The message is larger than the stream allows.
]);

/** "Could not store" and "could not place" have one code each for lasting and passing causes. Only the text tells which. */
const LIMIT_TEXTS = new Map([
  [10077, /maximum|exceed|too? large|no space/],
  [10005, /insufficient storage/],
]);

const CONFIGURATION_CODES = new Set([
  10039, // JetStream is not enabled for the account.
  10052, // The stream's configuration is not valid.
  10065, // Another stream has the same subjects.
  10074, // Replicas were asked of a single server.
  10109, // The stream is sealed.
  10110, // The stream may not be purged.
  10113, // The account demands a size limit on each stream.
  10120, // The account has no limits for this number of replicas.
]);

export const isStreamMissing = (error: unknown): boolean =>
  error instanceof JetStreamApiError && error.code === JetStreamApiCodes.StreamNotFound;

/** What to tell the caller at once. Undefined for a failure that may pass, such as an election. */
export function asRefusal(error: unknown): Error | undefined {
  if (!(error instanceof Error)) return undefined;
  if (error instanceof PermissionViolationError) {
    return new StorageRefused(`NATS does not permit the ${error.operation} to ${error.subject}.`, { cause: error });
  }
  if (!(error instanceof JetStreamApiError)) return asRefusal(error.cause);
  if (LIMIT_CODES.has(error.code) || LIMIT_TEXTS.get(error.code)?.test(error.message)) {
    return new StorageLimitReached(`JetStream has reached a limit: ${error.message}.`, { cause: error });
  }
  return CONFIGURATION_CODES.has(error.code)
    ? new StorageRefused(`JetStream refuses: ${error.message}.`, { cause: error })
    : undefined;
}
