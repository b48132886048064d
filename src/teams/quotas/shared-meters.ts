// A worker's side of the request rates and storage meters that the primary keeps. See quota-host.ts.
import { StorageUnavailable } from '../../storage/errors.js';
import type { StorageClaim } from '../../storage/quotas.js';
import type { Link } from '../../support/workers/link.js';
import { ASK_FOR_ROOM, END_CLAIM, TAKE_TOKENS, type RoomRequest } from './quota-host.js';
import { RequestRate } from './request-rate.js';
import type { MeterServices } from './storage-meter.js';

/** A worker keeps this part of a second's tokens at hand, so that at a high rate few requests wait for the primary. */
const SPARE_PART = 1 / 100;

/** Stands for a `RequestRate`, with tokens that it borrows from the primary's bucket. */
export class SharedRate {
  readonly #admitted = new RequestRate();
  #spare = 0;
  #waiting: ((isAdmitted: boolean) => void)[] = [];

  constructor(
    private readonly primary: Link,
    private readonly key: string,
  ) {}

  admit(perSecond: number): boolean | Promise<boolean> {
    const count = (isAdmitted: boolean): boolean => {
      if (isAdmitted) this.#admitted.count(performance.now());
      return isAdmitted;
    };
    const token = perSecond === Infinity || this.#takeToken(perSecond);
    return token === true ? count(true) : token.then(count);
  }

  /** The requests that this worker admitted in the last whole second. */
  recent(now: number): number {
    return this.#admitted.recent(now);
  }

  #takeToken(perSecond: number): true | Promise<boolean> {
    // The limit may have been lowered since they were taken.
    this.#spare = Math.min(this.#spare, Math.floor(perSecond * SPARE_PART));
    if (this.#spare > 0) {
      this.#spare--;
      return true;
    }
    return new Promise((resolve) => {
      if (this.#waiting.push(resolve) === 1) void this.#borrow(perSecond);
    });
  }

  async #borrow(perSecond: number): Promise<void> {
    while (this.#waiting.length > 0) {
      const askedFor = this.#waiting.length;
      const wanted = askedFor + Math.floor(perSecond * SPARE_PART);
      const granted = await this.primary.call(TAKE_TOKENS, { key: this.key, perSecond, wanted });
      const answered = this.#waiting.splice(0, Math.max(granted, askedFor));
      answered.forEach((resolve, index) => resolve(index < granted));
      this.#spare = Math.max(granted - answered.length, 0);
    }
  }
}

let lastClaimId = 0;

/** Stands for a team's `StorageMeter` in the primary. */
export class SharedMeter {
  constructor(
    private readonly primary: Link,
    private readonly team: string,
    private readonly services: Omit<MeterServices, 'measure'>,
  ) {}

  claim(limitFactor: number): StorageClaim {
    const { primary, team, services } = this;
    const id = ++lastClaimId;
    let hasEnded = false;
    const ask = async (step: RoomRequest['step'], bytes: number): Promise<void> => {
      // An upload whose store has failed may still read one more chunk.
      if (hasEnded) return;
      const request = { id, team, limit: services.limit(), limitFactor, step, bytes };
      const fits = await primary.call(ASK_FOR_ROOM, request).catch((cause: unknown) => {
        throw new StorageUnavailable("The team's storage could not be measured.", { cause });
      });
      if (!fits) throw services.refusal();
    };
    return {
      ensureRoom: (bytes) => ask('ensureRoom', bytes),
      add: (bytes) => ask('add', bytes),
      end() {
        hasEnded = true;
        primary.tell(END_CLAIM, id);
      },
    };
  }
}
