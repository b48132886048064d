import type { Transaction } from './database.js';

/** As the key of a notice: anything on that channel may have changed. Every listener must expect it. */
export const EVERY_KEY = '';

export type Notice = readonly [channel: string, key: string];

/** Carries wake-ups and cache invalidations. A notice names what changed and holds no data: listeners read storage. */
export interface Notifier {
  /** False while a change on another node could go unheard. What is cached must then not be used. */
  readonly isCurrent: boolean;

  subscribe(channel: string, listener: (key: string) => void): void;

  /** After a commit. Listeners here have run when it returns. Other nodes miss it if this one dies at once. */
  publish(channel: string, key: string): void;

  /** Inside a transaction, so that other nodes hear of it exactly if it commits. Follow it with `publishCommitted`. */
  publishWith(trx: Transaction, notices: readonly Notice[]): Promise<void>;

  /** Listeners here have run when it returns, and those of this server's other workers when it resolves. */
  publishCommitted(notices: readonly Notice[]): Promise<void>;

  publishHere(channel: string, key: string): void;
}

export class LocalNotifier implements Notifier {
  readonly #listeners = new Map<string, ((key: string) => void)[]>();

  get isCurrent(): boolean {
    return true;
  }

  subscribe(channel: string, listener: (key: string) => void): void {
    this.#listeners.set(channel, [...(this.#listeners.get(channel) ?? []), listener]);
  }

  publish(channel: string, key: string): void {
    this.publishHere(channel, key);
  }

  publishWith(_trx: Transaction, _notices: readonly Notice[]): Promise<void> {
    return Promise.resolve();
  }

  publishCommitted(notices: readonly Notice[]): Promise<void> {
    for (const notice of notices) this.publishHere(...notice);
    return Promise.resolve();
  }

  publishHere(channel: string, key: string): void {
    for (const listener of this.#listeners.get(channel) ?? []) listener(key);
  }

  /** For when notices may have been missed. */
  catchUp(): void {
    for (const channel of this.#listeners.keys()) this.publishHere(channel, EVERY_KEY);
  }
}
