/** How many teams, and identities without one, have their rate remembered. */
export const MAX_RATES = 50_000;

/** It holds one second's worth of requests. Times are in milliseconds. */
export class TokenBucket {
  #tokens = Infinity;
  #filledAt = 0;

  /** Returns how many of the wanted tokens there were. */
  take(wanted: number, perSecond: number, now: number): number {
    this.#tokens = Math.min(this.#tokens + ((now - this.#filledAt) * perSecond) / 1000, perSecond);
    this.#filledAt = now;
    const taken = Math.min(wanted, Math.floor(this.#tokens));
    this.#tokens -= taken;
    return taken;
  }
}

/** The requests of one kind that one team makes of this process. */
export class RequestRate {
  readonly #bucket = new TokenBucket();
  #second = 0;
  #inThisSecond = 0;
  #inLastSecond = 0;

  /** Counts the request, unless it is over the rate. */
  admit(perSecond: number, now: number): boolean {
    if (perSecond !== Infinity && this.#bucket.take(1, perSecond, now) === 0) return false;
    this.count(now);
    return true;
  }

  count(now: number): void {
    this.#moveTo(now);
    this.#inThisSecond++;
  }

  /** The requests that were admitted in the last whole second. */
  recent(now: number): number {
    this.#moveTo(now);
    return this.#inLastSecond;
  }

  #moveTo(now: number): void {
    const second = Math.floor(now / 1000);
    if (second === this.#second) return;
    this.#inLastSecond = second === this.#second + 1 ? this.#inThisSecond : 0;
    this.#inThisSecond = 0;
    this.#second = second;
  }
}
