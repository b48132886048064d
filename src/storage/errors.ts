import { errorCode } from '../support/errors.js';

export class DiskFull extends Error {}

/** Storage failed for a reason that is not the request's fault. If a connection was lost, the write may have been made. */
export class StorageUnavailable extends Error {}

// The last is PostgreSQL's.
const DISK_FULL_CODES = new Set(['ENOSPC', 'EDQUOT', 'SQLITE_FULL', '53100']);

export function asStorageError(cause: unknown): Error {
  return DISK_FULL_CODES.has(errorCode(cause) ?? '')
    ? new DiskFull('The disk is full.', { cause })
    : new StorageUnavailable('Storage is unavailable.', { cause });
}

const driverErrors = new WeakSet<object>();

/** A network driver's errors have nothing in common to know them by, so they are marked where they arise. */
export function markDriverError(error: unknown): void {
  if (error instanceof Error) driverErrors.add(error);
}

export const isDriverError = (error: unknown): boolean =>
  error instanceof Error && (driverErrors.has(error) || (errorCode(error)?.startsWith('SQLITE_') ?? false));
