import type { StorageClaim } from '../../storage/quotas.js';
import { MIB } from '../../support/units.js';

/** A node measures again once it has stored this part of the limit. That bounds what it can store unknown to the others. */
const UNMEASURED_PART = 1 / 50;

/** What `team adopt` brings in, or the server itself stores, is noticed within this time. */
const MAX_AGE_MS = 10_000;

/** While a full team keeps publishing, it is not measured again for this many times as long as the last one took. */
const REST_FACTOR = 10;

/** Less than this is so quickly measured that it needs no rest. */
const CHEAP_BYTES = 16 * MIB;

export interface MeterServices {
  /** The bytes that the database holds for the team. */
  measure(): Promise<number>;
  limit(): number;
  refusal(): Error;
}

class Claim implements StorageClaim {
  bytes = 0;
  hasEnded = false;

  constructor(
    private readonly meter: StorageMeter,
    readonly limitFactor: number,
  ) {}

  ensureRoom(bytes: number): Promise<void> | undefined {
    return this.meter.admit(this, bytes, false);
  }

  add(bytes: number): Promise<void> | undefined {
    return this.meter.admit(this, bytes, true);
  }

  end(): void {
    this.meter.end(this);
  }
}

/**
 * One team's storage as this node knows it: the last measurement, what was stored here since, and the publishes under
 * way here. A publish only adds to those numbers. Deletions are not tracked, so it measures again before it refuses.
 */
export class StorageMeter {
  #measuredBytes = 0;
  #storedSinceBytes = 0;
  #underWayBytes = 0;
  /** Both by `performance.now()`. */
  #measuredAt = -Infinity;
  #restsUntil = 0;
  #measuring: Promise<void> | undefined;

  constructor(private readonly services: MeterServices) {}

  /** `limitFactor` is how many times the limit this claim may fill. */
  claim(limitFactor: number): StorageClaim {
    return new Claim(this, limitFactor);
  }

  /** Rejects if the bytes do not fit. With `takes`, the claim gets them in the same tick, so no other gets the same room. */
  admit(claim: Claim, bytes: number, takes: boolean): Promise<void> | undefined {
    const limit = this.services.limit();
    const now = performance.now();
    const isCurrent = this.#storedSinceBytes <= limit * UNMEASURED_PART && now - this.#measuredAt < MAX_AGE_MS;
    if (isCurrent && this.#tryToAdmit(claim, bytes, takes, limit)) return undefined;
    if (isCurrent && now < this.#restsUntil) return Promise.reject(this.services.refusal());
    return this.#measureOnce().then(() => {
      if (!this.#tryToAdmit(claim, bytes, takes, limit)) throw this.services.refusal();
    });
  }

  end(claim: Claim): void {
    this.#underWayBytes -= claim.bytes;
    // A publish that failed may have been committed all the same. The next measurement tells.
    this.#storedSinceBytes += claim.bytes;
    claim.hasEnded = true;
  }

  #tryToAdmit(claim: Claim, bytes: number, takes: boolean, limit: number): boolean {
    const usedBytes = this.#measuredBytes + this.#storedSinceBytes + this.#underWayBytes;
    if (usedBytes + bytes > limit * claim.limitFactor) return false;
    // An upload whose store has failed may still read one more chunk.
    if (takes && !claim.hasEnded) {
      claim.bytes += bytes;
      this.#underWayBytes += bytes;
    }
    return true;
  }

  #measureOnce(): Promise<void> {
    return (this.#measuring ??= this.#measure().finally(() => (this.#measuring = undefined)));
  }

  async #measure(): Promise<void> {
    const startedAt = performance.now();
    // What is stored during the query may or may not be in its result, so it goes on being counted.
    const storedBefore = this.#storedSinceBytes;
    this.#measuredBytes = await this.services.measure();
    this.#storedSinceBytes -= storedBefore;
    this.#measuredAt = performance.now();
    const restMs = this.#measuredBytes < CHEAP_BYTES ? 0 : REST_FACTOR * (this.#measuredAt - startedAt);
    this.#restsUntil = this.#measuredAt + restMs;
  }
}
