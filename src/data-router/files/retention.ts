import type { Platform } from '../../storage/storage.js';
import { present } from '../../support/collections.js';
import type { Feeds } from '../store/feed-cache.js';
import { feedScope, keepsFiles, type Feed } from '../store/feeds.js';
import type { Files } from '../store/files.js';
import { feedsWithKeptFiles, newestBeyondSize, oldestKeptFiles, stopKeeping } from '../store/kept-files.js';

/** Other writes get their turn between pages. */
const PAGE = 500;

/** Adding up a feed's sizes reads its whole index, so it is not done again for this many times as long as it took. */
const REST_FACTOR = 20;

interface SizeCheck {
  /** The files up to this id do not fit. */
  upToId: number;
  /** By `performance.now()`. */
  goodUntil: number;
}

/** Removes the kept files that are too old, or that take a feed over its size. */
export class Retention {
  /** A feed that has changed is another object, and so is checked anew. */
  readonly #sizeChecks = new WeakMap<Feed, SizeCheck>();

  constructor(
    private readonly platform: Platform,
    private readonly feeds: Feeds,
    private readonly files: Files,
  ) {}

  /** At most a page of each feed. Returns whether there may be more. */
  async prune(): Promise<boolean> {
    let mayBeMore = false;
    for (const id of await feedsWithKeptFiles(this.platform.db.read))
      if (await this.#pruneFeed(present(await this.feeds.find(id)))) mayBeMore = true;
    return mayBeMore;
  }

  async #pruneFeed(feed: Feed): Promise<boolean> {
    const { db, clock } = this.platform;
    const { maxAgeMs } = feed.keep;
    const upToId = feed.deleted || !keepsFiles(feed.keep) ? Infinity : await this.#newestThatDoesNotFit(feed);
    const cutoff = maxAgeMs > 0 ? clock.nowForExpiry() - maxAgeMs : -Infinity;
    const mustGo = (file: { id: number; publishedAt: number }) => file.id <= upToId || file.publishedAt < cutoff;

    const [oldest] = await oldestKeptFiles(db.read, feed.id, 1);
    // One that was stamped by a clock that was ahead must not shield those behind it.
    if (!oldest || (!mustGo(oldest) && oldest.publishedAt <= clock.now())) return false;
    const ids = (await oldestKeptFiles(db.read, feed.id, PAGE)).filter(mustGo).map(({ id }) => id);
    if (ids.length === 0) return false;
    const deleted = await db.write((trx) => stopKeeping(trx, feed, ids), [feedScope(feed.id)]);
    await this.files.forget(deleted ?? []);
    return deleted !== undefined && ids.length === PAGE;
  }

  async #newestThatDoesNotFit(feed: Feed): Promise<number> {
    if (feed.keep.maxBytes === 0) return 0;
    const startedAt = performance.now();
    const earlier = this.#sizeChecks.get(feed);
    if (earlier && startedAt < earlier.goodUntil) return earlier.upToId;
    const upToId = await newestBeyondSize(this.platform.db.read, feed.id, feed.keep.maxBytes);
    this.#sizeChecks.set(feed, { upToId, goodUntil: startedAt + REST_FACTOR * (performance.now() - startedAt) });
    return upToId;
  }
}
