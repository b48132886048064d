import { errorCode } from '../support/errors.js';

export class DiskFull extends Error {}

/** A commit failed for a reason that is not the request's fault. Nothing of it was stored. */
export class StorageUnavailable extends Error {}

const DISK_FULL_CODES = new Set(['ENOSPC', 'EDQUOT', 'SQLITE_FULL']);

export function asStorageError(cause: unknown): Error {
  return DISK_FULL_CODES.has(errorCode(cause) ?? '')
    ? new DiskFull('The disk is full.', { cause })
    : new StorageUnavailable('Storage is unavailable.', { cause });
}

export function isDriverError(error: unknown): boolean {
  return errorCode(error)?.startsWith('SQLITE_') ?? false;
}
