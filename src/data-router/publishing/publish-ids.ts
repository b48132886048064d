import type { Knex } from 'knex';
import type { WorkerGroup } from '../../support/workers/group.js';
import { defineCall } from '../../support/workers/link.js';
import { newestPublishNumber } from '../store/node.js';

const NUMBER_USED = defineCall<number>('publish number used');

/** Ids of the form `<epoch ms>.<node>`. The number rises strictly, running ahead of the clock when it has to. */
export class PublishIds {
  #last = 0;
  #isTellingOthers = false;

  private constructor(
    private readonly nodeName: string,
    private readonly workers: WorkerGroup | undefined,
  ) {
    workers?.primary.on(NUMBER_USED, (number) => this.#continueAfter(number));
  }

  /** Carries on after the newest stored id, which may be ahead of the clock. */
  static async resume(db: Knex, nodeName: string, workers: WorkerGroup | undefined): Promise<PublishIds> {
    const ids = new PublishIds(nodeName, workers);
    ids.#continueAfter(await newestPublishNumber(db));
    return ids;
  }

  next(now: number): string {
    this.#last = Math.max(this.#last + 1, now);
    if (this.workers && !this.#isTellingOthers) this.#tellOthers(this.workers);
    return `${this.#last}.${this.nodeName}`;
  }

  #continueAfter(number: number): void {
    this.#last = Math.max(this.#last, number);
  }

  /** Once for each plan. On SQLite the others hear of it before they get the write turn, so their numbers are higher. */
  #tellOthers(workers: WorkerGroup): void {
    this.#isTellingOthers = true;
    queueMicrotask(() => {
      this.#isTellingOthers = false;
      workers.tellOthers(NUMBER_USED, this.#last);
    });
  }
}
