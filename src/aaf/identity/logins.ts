import { hash as digest, randomBytes } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { LRUCache } from 'lru-cache';
import { ACCESS_CHANGED } from '../../http/access.js';
import { LoginThrottle } from '../../http/login-throttle.js';
import { Cache } from '../../storage/cache.js';
import { selectRows } from '../../storage/sql.js';
import type { Storage } from '../../storage/storage.js';
import { FairQueue } from '../../support/fair-queue.js';
import { isIdentity } from '../rules/names.js';
import { hashPassword, isHashOf } from './passwords.js';

const MAX_CACHED = 50_000;

/** Few enough to leave cores for requests, and threads for storage. */
const HASHES_AT_A_TIME = Math.min(Math.ceil(availableParallelism() / 2), 2);

/** A password that was found right. It stays right for as long as its credential is there. */
export interface Login {
  id: string;
  hash: string;
}

/** Checks passwords, doing the slow hash once for each. What is remembered is tied to a hash, and so is never outdated. */
export class Logins {
  readonly #credentials: Cache<{ hash: string; expires_at: number }[]>;
  readonly #throttle = new LoginThrottle();
  readonly #hashing = new FairQueue(HASHES_AT_A_TIME, (key) => this.#throttle.failuresOf(key));
  /** Keeps the digests below from being compared with anything outside this process. */
  readonly #pepper = randomBytes(16).toString('hex');
  readonly #rightGuesses = new LRUCache<string, string>({ max: MAX_CACHED });
  readonly #checks = new LRUCache<string, Promise<boolean>>({ max: 10_000 });

  constructor({ db, notifier }: Storage) {
    const sql = 'select hash, expires_at from aaf_credentials where identity = ? and hash is not null';
    this.#credentials = new Cache(notifier, ACCESS_CHANGED, MAX_CACHED, (id) => selectRows(db.read, sql, [id]));
  }

  hash(password: string, callerId: string): Promise<string> {
    return this.#hashing.run(callerId, () => hashPassword(password));
  }

  /** Zero once its credential is gone. */
  async expiryOf({ id, hash }: Login): Promise<number> {
    return (await this.#credentials.get(id)).find((credential) => credential.hash === hash)?.expires_at ?? 0;
  }

  async isStillValid(login: Login): Promise<boolean> {
    return (await this.expiryOf(login)) > Date.now();
  }

  async verify(id: string, password: string, address: string): Promise<Login | undefined> {
    if (!isIdentity(id)) return undefined;
    const key = `${address} ${id}`;
    const guess = digest('sha256', this.#pepper + password.normalize(), 'base64');
    return this.#throttle.attempt(key, guess, async () => {
      const hashes = await this.#liveHashes(id);
      const known = hashes.find((hash) => this.#rightGuesses.get(hash) === guess);
      if (known) return { id, hash: known };
      for (const hash of hashes) {
        // The credential may be deleted while its hash is being worked out.
        if ((await this.#check(key, hash, password, guess)) && (await this.isStillValid({ id, hash })))
          return { id, hash };
      }
      return undefined;
    });
  }

  async #liveHashes(id: string): Promise<string[]> {
    const credentials = await this.#credentials.get(id);
    const now = Date.now();
    return credentials.filter((credential) => credential.expires_at > now).map(({ hash }) => hash);
  }

  #check(queueKey: string, hash: string, password: string, guess: string): Promise<boolean> | boolean {
    // Once the right password is known, any other is wrong without hashing.
    if (this.#rightGuesses.has(hash)) return this.#rightGuesses.get(hash) === guess;
    const key = hash + guess;
    const check =
      this.#checks.get(key) ??
      this.#hashing.run(queueKey, async () => {
        if (!this.#rightGuesses.has(hash) && (await isHashOf(password, hash))) this.#rightGuesses.set(hash, guess);
        return this.#rightGuesses.get(hash) === guess;
      });
    this.#checks.set(key, check);
    check.catch(() => this.#checks.delete(key));
    return check;
  }
}
