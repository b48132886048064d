import { MIB } from '../../support/units.js';
import type { StoredEvent } from '../store/log/chunks.js';
import type { LogPage, ReadLimits } from '../store/log/event-log.js';
import { appendRun, countFrom, heldKeys, keyHashOf, type Progress, type Run } from '../store/progress.js';

// These bound a group's stored state, which is rewritten at each change.
const MAX_LEASES = 1000;
const MAX_RUNS = 20_000;

/** How far a poll looks past events whose key another member holds. */
const MAX_WAITING_EVENTS = 20_000;

/** How much one selection reads before the group's other members may make theirs. */
const SCAN_LIMITS: ReadLimits = { events: 200_000, bytes: 16 * MIB };
const FILTER_PAGE: ReadLimits = { events: 4096, bytes: MIB };

export interface BatchLimits {
  limit: number;
  maxBytes: number;
  matches: ((event: StoredEvent) => boolean | Promise<boolean>) | undefined;
}

export interface Selected {
  events: StoredEvent[];
  runs: Run[];
  /** With the chosen events taken out. The caller adds their lease. */
  progress: Progress;
  /** Whether there may be events that this selection did not get to. */
  unfinished: boolean;
  /** In a backlog, the limits with which an equal poll would next read at `progress.next`. It is for reading ahead. */
  nextRead: ReadLimits | undefined;
}

/** Chooses a group's next events: first those that wait, then new ones, always in order of offset. */
export class Selection {
  readonly #events: StoredEvent[] = [];
  readonly #runs: Run[] = [];
  readonly #waiting: Run[] = [];
  readonly #held: Set<number>;
  #bytes = 0;
  #isFull = false;
  #scannedEvents = 0;
  #scannedBytes = 0;
  #page: LogPage | undefined;
  #passedOver = false;

  constructor(
    private readonly progress: Progress,
    private readonly limits: BatchLimits,
    private readonly read: (fromOffset: number, limits: ReadLimits) => Promise<LogPage>,
  ) {
    this.#held = heldKeys(progress);
  }

  async run(): Promise<Selected> {
    const { progress } = this;
    if (progress.leases.length >= MAX_LEASES)
      return { events: [], runs: [], progress, unfinished: false, nextRead: undefined };
    for (const run of progress.waiting) await this.#takeWaiting(run);
    const next = await this.#takeNew();
    const changed = this.#events.length > 0 || this.#passedOver || next !== progress.next;
    return {
      events: this.#events,
      runs: this.#runs,
      progress: changed ? { ...progress, next, waiting: this.#waiting } : progress,
      unfinished: this.#mustStop,
      nextRead: this.#isFull && this.#page?.reachedEnd === false ? this.#limitsAfter(0, 0) : undefined,
    };
  }

  get #mustStop(): boolean {
    return this.#isFull || this.#scannedEvents >= SCAN_LIMITS.events || this.#scannedBytes >= SCAN_LIMITS.bytes;
  }

  async #takeWaiting([start, end, keyHash]: Run): Promise<void> {
    let offset = start;
    while (offset < end && !this.#mustStop && !this.#held.has(keyHash)) {
      const event = this.#loaded(offset) ?? (await this.#load(offset));
      if (event?.offset !== offset) {
        // Retention has removed it.
        offset = Math.min(event?.offset ?? end, end);
        this.#passedOver = true;
      } else if (this.limits.matches && !(await this.limits.matches(event))) {
        offset++;
        this.#passedOver = true;
      } else if (this.#take(event, keyHash)) offset++;
    }
    if (offset < end) appendRun(this.#waiting, offset, end, keyHash);
  }

  async #takeNew(): Promise<number> {
    const leasedRuns = this.progress.leases.reduce((sum, { runs }) => sum + runs.length, 0);
    let waitingEvents = countFrom(this.#waiting);
    let { next } = this.progress;
    let key = '';
    let keyHash = 0;
    while (!this.#mustStop && leasedRuns + this.#runs.length + this.#waiting.length < MAX_RUNS) {
      const event = this.#loaded(next) ?? (await this.#load(next));
      // Offsets without events may remain: retention has removed them, or they were lost and have been skipped.
      if (!event) return Math.max(next, this.#page?.nextOffset ?? next);
      if (event.key !== key) {
        key = event.key;
        keyHash = keyHashOf(key);
      }
      const matched = this.limits.matches?.(event) ?? true;
      if (typeof matched === 'boolean' ? matched : await matched) {
        if (!this.#held.has(keyHash)) {
          if (!this.#take(event, keyHash)) break;
        } else if (waitingEvents++ < MAX_WAITING_EVENTS) {
          appendRun(this.#waiting, event.offset, event.offset + 1, keyHash);
        } else break;
      }
      next = event.offset + 1;
    }
    return next;
  }

  /** A reply always has room for its first event, however large. */
  #take(event: StoredEvent, keyHash: number): boolean {
    this.#bytes += event.message.length + 1;
    const fits = this.#events.length === 0 || this.#bytes <= this.limits.maxBytes;
    if (fits) {
      this.#events.push(event);
      appendRun(this.#runs, event.offset, event.offset + 1, keyHash);
    }
    this.#isFull = !fits || this.#events.length >= this.limits.limit;
    return fits;
  }

  #loaded(offset: number): StoredEvent | undefined {
    const events = this.#page?.events ?? [];
    const event = events[Math.max(offset - (events[0]?.offset ?? 0), 0)];
    if (event) this.#countAsScanned(event);
    return event;
  }

  async #load(offset: number): Promise<StoredEvent | undefined> {
    if (this.#page?.reachedEnd) return undefined;
    this.#page = await this.read(offset, this.#limitsAfter(this.#events.length, this.#bytes));
    return this.#loaded(offset);
  }

  #limitsAfter(takenEvents: number, takenBytes: number): ReadLimits {
    const { limit, maxBytes, matches } = this.limits;
    if (matches || this.#held.size > 0) return FILTER_PAGE;
    return { events: Math.min(limit - takenEvents, SCAN_LIMITS.events), bytes: maxBytes - takenBytes };
  }

  #countAsScanned({ message }: StoredEvent): void {
    this.#scannedEvents++;
    this.#scannedBytes += message.length;
  }
}
