import type { Knex } from 'knex';

/** Ids of the form `<epoch ms>.<node>`. The number rises strictly, running ahead of the clock when it has to. */
export class PublishIds {
  private constructor(
    private readonly nodeName: string,
    private last: number,
  ) {}

  /** Carries on after the newest stored id, which may be ahead of the clock. */
  static async resume(db: Knex, nodeName: string): Promise<PublishIds> {
    let last = 0;
    for (const table of ['publish_log', 'files']) {
      const [newest] = await db<{ publish_id: string | null }>(table).max({ id: 'publish_id' });
      last = Math.max(last, Number.parseInt(String(newest?.id ?? 0), 10));
    }
    return new PublishIds(nodeName, last);
  }

  next(now: number): string {
    this.last = Math.max(this.last + 1, now);
    return `${this.last}.${this.nodeName}`;
  }
}
