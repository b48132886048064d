import { hash as digest, randomBytes } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { LRUCache } from 'lru-cache';
import { ACCESS_CHANGED } from '../../http/access.js';
import { LoginThrottle, throttleKey } from '../../http/login-throttle.js';
import { Cache } from '../../storage/cache.js';
import type { Storage } from '../../storage/storage.js';
import { atMostEntries } from '../../support/collections.js';
import { FairQueue } from '../../support/fair-queue.js';
import { isIdentity } from '../rules/names.js';
import { selectPasswordHashes, type PasswordHash } from '../store/credentials.js';
import { hashPassword, isHashOf } from './passwords.js';

const MAX_CACHED = 50_000;

/** Hashing must leave cores free for requests, and threads of Node's pool free for storage. */
const HASHES_AT_A_TIME = Math.min(Math.ceil(availableParallelism() / 2), 2);

/** A verified password. It is valid until the credential with this hash expires or is deleted. */
export interface Login {
  id: string;
  hash: string;
}

/**
 * Checks passwords, and caches the results so that the slow hash runs once for each. The results are keyed by the stored
 * hash, so a changed password never meets an old result.
 */
export class Logins {
  readonly #credentials: Cache<PasswordHash[]>;
  readonly #throttle = new LoginThrottle('passwords');
  readonly #hashing = new FairQueue(HASHES_AT_A_TIME, (key) => this.#throttle.failuresOf(key));
  /** A random prefix for the cached digests of passwords, which makes them useless outside this server. */
  readonly #pepper: string;
  readonly #correctGuesses = new LRUCache<string, string>(atMostEntries(MAX_CACHED));
  readonly #checks = new LRUCache<string, Promise<boolean>>({ max: 10_000 });

  constructor({ db, notifier, workers }: Storage) {
    this.#pepper = workers?.server.secret ?? randomBytes(16).toString('hex');
    this.#credentials = new Cache(notifier, ACCESS_CHANGED, MAX_CACHED, (id) => selectPasswordHashes(db.read, id));
  }

  hash(password: string, callerId: string): Promise<string> {
    return this.#hashing.run(callerId, () => hashPassword(password));
  }

  /** Returns 0 if the login's credential has expired or been deleted. */
  async expiryOf({ id, hash }: Login): Promise<number> {
    return (await this.#unexpiredHashes(id)).find((credential) => credential.hash === hash)?.expires_at ?? 0;
  }

  async isStillValid(login: Login): Promise<boolean> {
    return (await this.expiryOf(login)) !== 0;
  }

  async verify(id: string, password: string, address: string): Promise<Login | undefined> {
    if (!isIdentity(id)) return undefined;
    const key = throttleKey(address, id);
    const guess = digest('sha256', this.#pepper + password.normalize(), 'base64');
    return this.#throttle.attempt(key, guess, async () => {
      const hashes = (await this.#unexpiredHashes(id)).map(({ hash }) => hash);
      const known = hashes.find((hash) => this.#correctGuesses.get(hash) === guess);
      if (known) return { id, hash: known };
      for (const hash of hashes) {
        // Hashing takes time, and the credential may be deleted meanwhile.
        if ((await this.#check(key, hash, password, guess)) && (await this.isStillValid({ id, hash })))
          return { id, hash };
      }
      return undefined;
    });
  }

  async #unexpiredHashes(id: string): Promise<PasswordHash[]> {
    const credentials = await this.#credentials.get(id);
    const now = Date.now();
    return credentials.filter((credential) => credential.expires_at > now);
  }

  #check(queueKey: string, hash: string, password: string, guess: string): Promise<boolean> | boolean {
    // Once the right password is known, any other is wrong without hashing.
    if (this.#correctGuesses.has(hash)) return this.#correctGuesses.get(hash) === guess;
    const key = hash + guess;
    const check =
      this.#checks.get(key) ??
      this.#hashing.run(queueKey, async () => {
        if (!this.#correctGuesses.has(hash) && (await isHashOf(password, hash))) this.#correctGuesses.set(hash, guess);
        return this.#correctGuesses.get(hash) === guess;
      });
    this.#checks.set(key, check);
    check.catch(() => this.#checks.delete(key));
    return check;
  }
}
