import type { WorkerGroup } from '../support/workers/group.js';
import { defineCall } from '../support/workers/link.js';
import type { Transaction } from './database.js';
import type { LocalNotifier, Notice, Notifier } from './notifier.js';

const NOTICES = defineCall<readonly Notice[]>('notices');

/**
 * Takes notices to this server's other workers, through the primary. In a cluster `base` reaches them too, and must, since
 * a worker's commit can go through after its death. There only committed changes are also sent this way, to wait for them.
 */
export class WorkerNotifier implements Notifier {
  readonly #unsent = new Map<string, Notice>();

  constructor(
    private readonly base: LocalNotifier,
    private readonly workers: WorkerGroup,
    private readonly isClustered: boolean,
  ) {
    workers.primary.on(NOTICES, (notices) => notices.forEach((notice) => base.publishHere(...notice)));
    // It may have committed a change, and died before it told of that.
    workers.onWorkerEnded(() => base.catchUp());
  }

  get isCurrent(): boolean {
    return this.base.isCurrent;
  }

  subscribe(channel: string, listener: (key: string) => void): void {
    this.base.subscribe(channel, listener);
  }

  publish(channel: string, key: string): void {
    this.base.publish(channel, key);
    if (this.isClustered) return;
    if (this.#unsent.size === 0) queueMicrotask(() => this.#sendUnsent());
    this.#unsent.set(`${channel} ${key}`, [channel, key]);
  }

  publishWith(trx: Transaction, notices: readonly Notice[]): Promise<void> {
    return this.base.publishWith(trx, notices);
  }

  async publishCommitted(notices: readonly Notice[]): Promise<void> {
    if (notices.length === 0) return;
    this.workers.tellOthers(NOTICES, notices);
    await Promise.all([this.base.publishCommitted(notices), this.workers.awaitOthers()]);
  }

  publishHere(channel: string, key: string): void {
    this.base.publishHere(channel, key);
  }

  #sendUnsent(): void {
    this.workers.tellOthers(NOTICES, [...this.#unsent.values()]);
    this.#unsent.clear();
  }
}
