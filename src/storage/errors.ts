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

/** For a failure of storage that the driver itself does not report. */
export function driverError(message: string): Error {
  const error = new Error(message);
  markDriverError(error);
  return error;
}

export const isDriverError = (error: unknown): boolean =>
  error instanceof Error && (driverErrors.has(error) || (errorCode(error)?.startsWith('SQLITE_') ?? false));

/** PostgreSQL's classes of cardinality, data, constraint and size errors, and its deadlock. Then SQLite's. */
const REFUSED_DATA = /^((21|22|23|54)...|40P01|SQLITE_(CONSTRAINT|TOOBIG|MISMATCH|RANGE))$/;

/** Whether storage itself failed, as opposed to one job through its own code or data. */
export const isStorageFailure = (error: unknown): boolean =>
  isDriverError(error) && !REFUSED_DATA.test(errorCode(error) ?? '');

export const isDeadlock = (error: unknown): boolean => errorCode(error) === '40P01';

/** A unique violation or a deadlock: another writer came first, and a new plan may well succeed. */
export function isConflict(error: unknown): boolean {
  const code = errorCode(error);
  if (code === 'SQLITE_CONSTRAINT') return (error as Error).message.includes('UNIQUE constraint failed');
  return code === '23505' || isDeadlock(error);
}
