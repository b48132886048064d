import { randomUUID } from 'node:crypto';
import type { SecureContext } from 'node:tls';
import { LRUCache } from 'lru-cache';
import { Pool } from 'undici';
import type { Schemas } from '../../../generated/credential-cache/bindings.js';
import { ApiError } from '../../http/errors.js';
import type { Properties } from '../config/properties.js';

const TIMEOUT_MS = 5000;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

/** The same as the number of credentials that the forward proxy keeps. */
const MAX_TRANSACTIONS = 100_000;

/** The forward proxy finds a credential by its transaction id, so an id that another caller has used is replaced. */
export class TransactionIds {
  readonly #senders = new LRUCache<string, string>({ max: MAX_TRANSACTIONS });

  claim(given: string | undefined, senderId: string): string {
    const isFree = given !== undefined && UUID.test(given) && (this.#senders.peek(given) ?? senderId) === senderId;
    // V8 stores a new UUID as many joined strings. toLowerCase() copies it into one, which takes less memory to cache.
    const id = isFree ? given : randomUUID().toLowerCase();
    this.#senders.set(id, senderId);
    return id;
  }
}

export type HandOver = (transactionId: string, authorization: string) => Promise<void>;

/** Makes the function that stores a caller's credential in the forward proxy. */
export function credentialHandOver(properties: Properties, secureContext: SecureContext | undefined): HandOver {
  const path = properties
    .text('forward-proxy.cacheurl', /^\/[\x21-\x7e]*$/, 'a path', '/credential-cache')
    .replace(/\/$/, '');
  const limits = {
    headersTimeout: TIMEOUT_MS,
    bodyTimeout: TIMEOUT_MS,
    connect: { secureContext, timeout: TIMEOUT_MS },
  };
  // Pipelining saves system calls. It is safe here, because storing a credential twice does no harm.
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
