// With `--workers` the primary keeps each team's request rate and storage meter, so that the limits are the server's.
// This is its side. The workers' side is in shared-meters.ts.
import { LRUCache } from 'lru-cache';
import type { StorageClaim } from '../../storage/quotas.js';
import { atMostEntries } from '../../support/collections.js';
import { defineCall, type Link } from '../../support/workers/link.js';
import { MAX_RATES, TokenBucket } from './request-rate.js';
import { StorageMeter } from './storage-meter.js';

export interface RoomRequest {
  /** Of the claim, which its first request begins. */
  id: number;
  team: string;
  limit: number;
  limitFactor: number;
  step: 'ensureRoom' | 'add';
  bytes: number;
}

/** It is answered with the number of tokens that were free. */
export const TAKE_TOKENS = defineCall<{ key: string; perSecond: number; wanted: number }, number>('take tokens');
/** It is answered with whether the bytes fit. */
export const ASK_FOR_ROOM = defineCall<RoomRequest, boolean>('ask for room');
export const END_CLAIM = defineCall<number>('end claim');
export const FORGET_METER = defineCall<string>('forget meter');
/** The primary has no database, so it asks a worker. */
export const MEASURE_STORAGE = defineCall<string, number>('measure storage');

class NoRoom extends Error {}

interface HostedMeter {
  meter: StorageMeter;
  /** Both are from the latest request. */
  limit: number;
  asker: Link;
}

export class QuotaHost {
  readonly #buckets = new LRUCache<string, TokenBucket>(atMostEntries(MAX_RATES));
  readonly #meters = new Map<string, HostedMeter>();

  add(link: Link): void {
    const claims = new Map<number, StorageClaim>();
    link.answer(TAKE_TOKENS, ({ key, perSecond, wanted }) => {
      const bucket = this.#buckets.get(key) ?? new TokenBucket();
      this.#buckets.set(key, bucket);
      return bucket.take(wanted, perSecond, performance.now());
    });
    link.answer(ASK_FOR_ROOM, (request) => {
      const { meter } = this.#meterFor(request, link);
      const claim = claims.get(request.id) ?? meter.claim(request.limitFactor);
      claims.set(request.id, claim);
      return this.#fits(claim, request, link);
    });
    link.on(END_CLAIM, (id) => {
      claims.get(id)?.end();
      claims.delete(id);
    });
    link.on(FORGET_METER, (team) => this.#meters.delete(team));
    link.onClose(() => claims.forEach((claim) => claim.end()));
  }

  async #fits(claim: StorageClaim, request: RoomRequest, link: Link, isRetry = false): Promise<boolean> {
    try {
      await claim[request.step](request.bytes);
      return true;
    } catch (error) {
      if (error instanceof NoRoom) return false;
      if (isRetry || link.isClosed) throw error;
      // The worker that was measuring may have died, so this one gets to try.
      this.#meterFor(request, link);
      return this.#fits(claim, request, link, true);
    }
  }

  #meterFor({ team, limit }: RoomRequest, asker: Link): HostedMeter {
    const known = this.#meters.get(team);
    if (known) return Object.assign(known, { limit, asker });
    const meter = new StorageMeter({
      limit: () => hosted.limit,
      measure: () => hosted.asker.call(MEASURE_STORAGE, team),
      refusal: () => new NoRoom(),
    });
    const hosted: HostedMeter = { meter, limit, asker };
    this.#meters.set(team, hosted);
    return hosted;
  }
}
