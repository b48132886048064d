// Refusals by an engine that trying again will not mend. Their messages name the cause, and are shown to the caller.
import { DiskFull, StorageUnavailable } from './errors.js';

/** A limit that the engine's operator has set, on bytes, messages or streams. */
export class StorageLimitReached extends DiskFull {}

/** The engine's permissions or configuration do not allow what was asked. */
export class StorageRefused extends StorageUnavailable {}
