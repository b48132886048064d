import type { Exchange } from '../../http/exchange.js';
import type { GroupRules } from '../access/group-rules.js';
import type { Reader } from '../access/topic-rules.js';
import { noRoomForEvent } from '../errors.js';
import type { BatchLease } from '../store/progress.js';
import { countFrom, mostDeliveries } from '../store/runs.js';
import { Batches, type Attempt, type PollRequest, type Taking } from './batches.js';
import type { Claim } from './claim.js';
import type { ConsumerGroup } from './consumer-group.js';
import type { DeadLetters } from './dead-letters.js';
import type { Leases } from './leases.js';
import type { Members } from './members.js';
import { accountOf } from './reply-budget.js';
import type { ReadingServices } from './services.js';
import type { Waiter } from './waiters.js';

/** How long past its time-out a poll goes on through a backlog that does not match its filter. */
const SCAN_GRACE_MS = 5000;

/** How long past its time-out a poll waits for room in memory for a large event. */
const ROOM_GRACE_MS = 20_000;

export interface PollResult {
  /** In the poll's format. */
  text: Buffer;
  count: number;
  lease?: BatchLease;
  /** The highest delivery count in the batch, this delivery included. */
  deliveries?: number;
  /** How many events this poll found removed before the group was done with them, if any. */
  skipped: number | undefined;
}

/** What the handlers of both APIs work with. */
export interface ConsumeServices extends ReadingServices {
  consumer: Consumer;
  leases: Leases;
  deadLetters: DeadLetters;
  groupRules: GroupRules;
  members: Members;
}

const NOTHING: Attempt = { skipped: 0 };

/** Answers polls, and keeps them waiting while their group has nothing for them. */
export class Consumer {
  readonly #batches: Batches;

  constructor(private readonly services: ReadingServices & Pick<ConsumeServices, 'leases' | 'deadLetters'>) {
    this.#batches = new Batches(services);
  }

  async poll(exchange: Exchange, reader: Reader, poll: PollRequest): Promise<PollResult> {
    const space = poll.timeoutMs > 0 ? this.services.waiters.ensureSpace(exchange) : undefined;
    if (space) await space;
    const { batch, skipped } = await this.#poll(exchange, reader, poll);
    if (!batch) return { text: poll.format.encode({ events: [], runs: [] }), count: 0, skipped: skipped || undefined };
    const { text, lease } = batch;
    const count = countFrom(lease.runs);
    this.services.counters.consumed.add(count);
    return { text, count, lease, deliveries: mostDeliveries(lease.runs) + 1, skipped: skipped || undefined };
  }

  #poll(exchange: Exchange, reader: Reader, poll: PollRequest): Promise<Attempt> {
    const { groups, waiters, leases } = this.services;
    exchange.allowSilence(poll.timeoutMs + SCAN_GRACE_MS);
    return groups.use(reader.topic, poll.groupName, async (group) => {
      // Registered before the first read, so that a publish between that read and the wait still wakes this poll.
      const waiter = waiters.add(exchange, reader.topic, () => group.wake());
      group.waitingPolls.add(waiter.wakeUp);
      try {
        const account = accountOf(exchange, reader.topic);
        const attempt = await this.#wait(exchange, reader, { group, waiter, poll, account });
        const { batch, skipped } = attempt;
        if (skipped > 0) this.#reportSkipped(group, skipped);
        if (!batch) return attempt;
        exchange.onReplyEnded(batch.claim.release);
        leases.settleWhenWritten(exchange, group, batch.lease);
        // Access may have ended while the batch was being stored. A refusal gives the batch back.
        await reader.ensureStillMayRead();
        return attempt;
      } catch (error) {
        if (waiter.hasEnded && error instanceof Error && error.name === 'AbortError') return NOTHING;
        throw error;
      } finally {
        const [first] = group.waitingPolls;
        group.waitingPolls.delete(waiter.wakeUp);
        if (first === waiter.wakeUp) group.wake();
      }
    });
  }

  async #wait(exchange: Exchange, reader: Reader, taking: Taking): Promise<Attempt> {
    const { group, waiter, poll, account } = taking;
    const { budget, deadLetters } = this.services;
    const deadline = performance.now() + poll.timeoutMs;
    let room: Claim | undefined;
    try {
      while (!waiter.hasEnded) {
        const attempt = await this.#batches.take(taking, room);
        room = undefined;
        // Skipped events end the wait too, so that the member hears of them at once.
        if (attempt.batch || attempt.skipped > 0) return attempt;
        const { obstacle } = attempt;
        if (obstacle === undefined) {
          if (!(await this.#waitForEvents(group, waiter, deadline))) break;
        } else if (obstacle === 'unfinished') {
          if (performance.now() >= deadline + SCAN_GRACE_MS) break;
        } else if (obstacle === 'deadLetters') {
          await deadLetters.giveUpExhausted(group);
        } else {
          const leftMs = deadline + ROOM_GRACE_MS - performance.now();
          exchange.allowSilence(Math.max(leftMs, 0));
          room = await budget.waitForRoom(account, obstacle.lacksBytes, leftMs, waiter.signal);
          if (!room && !waiter.hasEnded) throw noRoomForEvent();
        }
        await reader.ensureStillMayRead();
      }
      return NOTHING;
    } finally {
      room?.release();
    }
  }

  /** Resolves to false if the poll's time is up. */
  async #waitForEvents(group: ConsumerGroup, waiter: Waiter, deadline: number): Promise<boolean> {
    const { clock, groups } = this.services;
    const leftMs = deadline - performance.now();
    if (leftMs <= 0) return false;
    const [first] = group.waitingPolls;
    const lookAgainInMs =
      first === waiter.wakeUp ? Math.min(group.nextExpiry - clock.now(), groups.markUsedEveryMs) : Infinity;
    return (await waiter.wakeUp.wait(Math.min(leftMs, lookAgainInMs))) || lookAgainInMs <= leftMs;
  }

  #reportSkipped({ topic, name }: ConsumerGroup, count: number): void {
    const { counters, logger } = this.services;
    counters.skipped += count;
    logger.warn({ topic: topic.name, group: name, count }, 'events were removed before their group was done with them');
  }
}
