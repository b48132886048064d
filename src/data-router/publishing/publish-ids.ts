import type { Knex } from 'knex';
import { newestPublishNumber } from '../store/node.js';

/** Ids of the form `<epoch ms>.<node>`. The number rises strictly, running ahead of the clock when it has to. */
export class PublishIds {
  private constructor(
    private readonly nodeName: string,
    private last: number,
  ) {}

  /** Carries on after the newest stored id, which may be ahead of the clock. */
  static async resume(db: Knex, nodeName: string): Promise<PublishIds> {
    return new PublishIds(nodeName, await newestPublishNumber(db));
  }

  next(now: number): string {
    this.last = Math.max(this.last + 1, now);
    return `${this.last}.${this.nodeName}`;
  }
}
