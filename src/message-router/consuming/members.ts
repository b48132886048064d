import { LRUCache } from 'lru-cache';
import { atMostEntries, groupBy } from '../../support/collections.js';
import type { Clock } from '../../support/clock.js';
import { MINUTE_MS } from '../../support/units.js';
import { onEveryWorker, type WorkerGroup } from '../../support/workers/group.js';
import { defineCall } from '../../support/workers/link.js';
import { tooManyEmptyPolls } from '../errors.js';

const MAX_MEMBERS = 20_000;
const FORGET_AFTER_MS = 15 * MINUTE_MS;
const EMPTY_POLL_WINDOW_MINUTES = 5;
const EMPTY_POLL_WINDOW_MS = EMPTY_POLL_WINDOW_MINUTES * MINUTE_MS;

export interface Member {
  name: string;
  created: number;
  accessed: number;
  /** The monotonic times of its empty polls since it last got events. Only kept if they are limited. */
  emptyPolls: number[];
}

type Listed = Omit<Member, 'emptyPolls'>;

/** Workers only tell each other of polls if empty ones are limited. */
const POLLED = defineCall<{ name: string; isEmpty: boolean }>('member polled');

/** Who has polled this server lately. It only serves the list of members and the limit on empty polls. */
export class Members {
  readonly counts = { hits: 0, misses: 0, timeouts: 0 };
  readonly #recent = new LRUCache<string, Member>({
    ...atMostEntries(MAX_MEMBERS),
    ttl: FORGET_AFTER_MS,
    dispose: (_member, _name, reason) => {
      if (reason === 'expire') this.counts.timeouts++;
    },
  });
  readonly #listEverywhere: (input: undefined) => Promise<Listed[][]>;
  readonly #clearEverywhere: (input: undefined) => Promise<unknown>;

  constructor(
    private readonly emptyPollsPerMinute: number | undefined,
    private readonly clock: Clock,
    private readonly workers: WorkerGroup | undefined,
  ) {
    this.#listEverywhere = onEveryWorker(workers, 'list members', () =>
      [...this.#recent.values()].map(({ name, created, accessed }) => ({ name, created, accessed })),
    );
    this.#clearEverywhere = onEveryWorker(workers, 'forget members', () => this.#recent.clear());
    workers?.primary.on(POLLED, ({ name, isEmpty }) => this.#count(this.#touch(name), isEmpty));
  }

  admit(topic: string, group: string, id: string): Member {
    const name = `${topic} : ${group} : ${id}`;
    this.counts[this.#recent.has(name) ? 'hits' : 'misses']++;
    const member = this.#touch(name);
    if (this.emptyPollsPerMinute === undefined) return member;

    const windowStart = performance.now() - EMPTY_POLL_WINDOW_MS;
    member.emptyPolls = member.emptyPolls.filter((at) => at > windowStart);
    if (member.emptyPolls.length < this.emptyPollsPerMinute * EMPTY_POLL_WINDOW_MINUTES) return member;
    throw tooManyEmptyPolls(this.emptyPollsPerMinute);
  }

  record(member: Member, eventCount: number): void {
    if (this.emptyPollsPerMinute === undefined) return;
    const isEmpty = eventCount === 0;
    if (isEmpty || member.emptyPolls.length > 0) this.workers?.tellOthers(POLLED, { name: member.name, isEmpty });
    this.#count(member, isEmpty);
  }

  async list(): Promise<Listed[]> {
    const seen = (await this.#listEverywhere(undefined)).flat();
    return [...groupBy(seen, ({ name }) => name)].map(([name, ofOne]) => ({
      name,
      created: Math.min(...ofOne.map(({ created }) => created)),
      accessed: Math.max(...ofOne.map(({ accessed }) => accessed)),
    }));
  }

  async clear(): Promise<void> {
    await this.#clearEverywhere(undefined);
  }

  #touch(name: string): Member {
    const now = this.clock.now();
    const member = this.#recent.get(name) ?? { name, created: now, accessed: now, emptyPolls: [] };
    member.accessed = now;
    this.#recent.set(name, member);
    return member;
  }

  #count(member: Member, isEmpty: boolean): void {
    const windowStart = performance.now() - EMPTY_POLL_WINDOW_MS;
    member.emptyPolls = isEmpty ? [...member.emptyPolls.filter((at) => at > windowStart), performance.now()] : [];
  }
}
