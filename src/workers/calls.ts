// The calls by which the primary runs its workers. Those that features use are in src/support/workers/calls.ts.
import type { AuthMode } from '../http/access.js';
import type { PackedSettings } from '../server/packed-settings.js';
import type { ServerFacts } from '../support/workers/group.js';
import { defineCall } from '../support/workers/link.js';

export interface StartOrder {
  /** From 1 to `--workers`. A replacement has the number of the worker that it replaces. */
  number: number;
  /** The primary's release. */
  version: string;
  server: ServerFacts;
  settings: PackedSettings;
}

export interface Started {
  auth: AuthMode;
  secretKeyId: string | undefined;
}

/** A structured clone of an error would lose its class and its code. */
export interface StartFailure {
  isUsageError: boolean;
  message: string;
  stack: string | undefined;
  code: string | undefined;
}

export interface Troubles {
  /** What makes any worker unready. */
  problems: string[];
  /** What `status` shows beside those. */
  warnings: string[];
}

/** Sent outside the link, with the socket. */
export interface Handover {
  /** The position of its port among the plain ones and then the HTTPS ones. */
  portIndex: number;
}

export const START = defineCall<StartOrder, { started: Started } | { failure: StartFailure }>('start');
export const RELOAD = defineCall<undefined>('reload');
export const STOP = defineCall<undefined>('stop');
/** A worker wants no more connections. It may have been sent a signal of its own. */
export const STOPPING = defineCall<undefined>('stopping');
/** It tells a worker the troubles of the others, and is answered with that worker's own problems. */
export const HEARTBEAT = defineCall<Troubles, string[]>('heartbeat');
export const CONNECTION_TAKEN = defineCall<undefined>('connection taken');
export const CONNECTION_CLOSED = defineCall<number>('connection closed');
