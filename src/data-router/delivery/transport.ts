import type { IncomingHttpHeaders } from 'node:http';
import type { LookupFunction } from 'node:net';
import type { SecureContext } from 'node:tls';
import { KIB } from '../../support/units.js';
import type { Target } from './outgoing.js';

/** Shorter than the 5 s after which many servers close an idle connection, so that no file meets one closing. */
export const KEEP_ALIVE_MS = 4000;

/** Only the status of an answer counts. Its body is read this far to keep the connection, and no further. */
export const MAX_ANSWER_BYTES = 64 * KIB;
export const MAX_ANSWER_BODY_MS = 1000;

export interface ConnectionOptions {
  timeoutMs: number;
  lookup: LookupFunction;
  secureContext: SecureContext | undefined;
}

export interface OutgoingRequest {
  target: Target;
  method: 'PUT' | 'DELETE';
  headers: string[];
  signal: AbortSignal;
}

export interface Answer {
  status: number;
  location: string | undefined;
  retryAfter: string | undefined;
}

export function answerOf(status: number, headers: IncomingHttpHeaders | Record<string, string | string[] | undefined>) {
  const first = (value: string | string[] | undefined) => (Array.isArray(value) ? value[0] : value);
  return { status, location: first(headers.location), retryAfter: first(headers['retry-after']) } satisfies Answer;
}
