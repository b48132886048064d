import { setTimeout as delay } from 'node:timers/promises';
import type { Database } from '../../storage/database.js';
import { onEveryWorker, type WorkerGroup } from '../../support/workers/group.js';
import { storeLastUse, type ApiToken } from '../store/tokens.js';

const TOKENS_PER_WRITE = 100;

/** Remembers when each API token was last used, and stores that now and then, so that a request costs no write. */
export class TokenUses {
  readonly #unsaved = new Map<number, number>();
  readonly #findUnsaved: (ids: number[]) => Promise<(number | undefined)[][]>;

  constructor(
    private readonly db: Database,
    workers: WorkerGroup | undefined,
  ) {
    this.#findUnsaved = onEveryWorker(workers, 'unsaved token uses', (ids: number[]) =>
      ids.map((id) => this.#unsaved.get(id)),
    );
  }

  record(tokenId: number, usedAt: number): void {
    this.#unsaved.set(tokenId, usedAt);
  }

  /** By the tokens' ids. */
  async lastUsesOf(tokens: readonly ApiToken[]): Promise<Map<number, number | undefined>> {
    const unsaved = await this.#findUnsaved(tokens.map(({ id }) => id));
    const lastUseOf = ({ last_used_at: stored }: ApiToken, index: number) =>
      Math.max(stored ?? 0, ...unsaved.map((ofWorker) => ofWorker[index] ?? 0)) || undefined;
    return new Map(tokens.map((token, index) => [token.id, lastUseOf(token, index)]));
  }

  /** The times are only for people to read, so storage that is down must not hold up the stop, or fail it. */
  async saveBeforeStop(graceMs: number): Promise<void> {
    await Promise.race([this.save().catch(() => undefined), delay(graceMs, undefined, { ref: false })]);
  }

  async save(): Promise<void> {
    const uses = [...this.#unsaved];
    while (uses.length > 0) {
      const some = uses.splice(0, TOKENS_PER_WRITE);
      await this.db.write(
        async (trx) => {
          for (const [id, usedAt] of some) await storeLastUse(trx, id, usedAt);
        },
        ['aaf_tokens'],
      );
      for (const [id, usedAt] of some) if (this.#unsaved.get(id) === usedAt) this.#unsaved.delete(id);
    }
  }
}
