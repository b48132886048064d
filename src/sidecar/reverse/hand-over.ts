import { randomUUID } from 'node:crypto';
import type { SecureContext } from 'node:tls';
import { LRUCache } from 'lru-cache';
import { Pool } from 'undici';
import type { Schemas } from '../../../generated/credential-cache/bindings.js';
import { ApiError } from '../../http/errors.js';
import type { Properties } from '../config/properties.js';

const TIMEOUT_MS = 5000;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

/** As many as the forward proxy keeps credentials. */
const MAX_TRANSACTIONS = 100_000;

/** A transaction id is the key to a credential, so one that another caller has used is replaced. */
export class TransactionIds {
  readonly #senders = new LRUCache<string, string>({ max: MAX_TRANSACTIONS });

  claim(given: string | undefined, senderId: string): string {
    const isFree = given !== undefined && UUID.test(given) && (this.#senders.peek(given) ?? senderId) === senderId;
    // Lower-casing flattens the many pieces that a new UUID is made of, which would all be kept.
    const id = isFree ? given : randomUUID().toLowerCase();
    this.#senders.set(id, senderId);
    return id;
  }
}

export type HandOver = (transactionId: string, authorization: string) => Promise<void>;

/** Leaves a caller's credential with the forward proxy. */
export function credentialHandOver(properties: Properties, secureContext: SecureContext | undefined): HandOver {
  const path = properties
    .text('forward-proxy.cacheurl', /^\/[\x21-\x7e]*$/, 'a path', '/credential-cache')
    .replace(/\/$/, '');
  const limits = {
    headersTimeout: TIMEOUT_MS,
    bodyTimeout: TIMEOUT_MS,
    connect: { secureContext, timeout: TIMEOUT_MS },
  };
  // Small requests that share a connection share system calls. Repeating one is harmless.
  const pool = new Pool(properties.origin('forward-proxy'), { ...limits, connections: 2, pipelining: 128 });
  const options = { method: 'POST', headers: ['content-type', 'application/json'], idempotent: true, blocking: false };

  return (transactionId, authorization) =>
    new Promise((resolve, reject) => {
      const credential: Schemas['Credential'] = {
        credentialName: 'Authorization',
        credentialValue: authorization,
        credentialType: 'HEADER',
      };
      const fail = (cause: unknown): void =>
        reject(
          Object.assign(new ApiError(502, 'no_hand_over', 'The forward proxy did not take the credential.'), { cause }),
        );
      pool.dispatch(
        { ...options, path: `${path}/${transactionId}`, body: JSON.stringify(credential) },
        {
          onRequestStart: () => undefined,
          onResponseStart: (_controller, status) =>
            status >= 200 && status < 300 ? resolve() : fail(`status ${status}`),
          onResponseError: (_controller, error) => fail(error),
        },
      );
    });
}
