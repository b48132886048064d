/** As the key of a notice: anything on that channel may have changed. */
export const EVERY_KEY = '';

/**
 * Carries wake-ups and cache invalidations. A notice names what changed and holds no data: listeners read storage.
 * Publish after the commit. Listeners on this node have run by the time `publish` returns.
 */
export interface Notifier {
  publish(channel: string, key: string): void;
  subscribe(channel: string, listener: (key: string) => void): void;
}

export class LocalNotifier implements Notifier {
  readonly #listeners = new Map<string, ((key: string) => void)[]>();

  publish(channel: string, key: string): void {
    for (const listener of this.#listeners.get(channel) ?? []) listener(key);
  }

  subscribe(channel: string, listener: (key: string) => void): void {
    this.#listeners.set(channel, [...(this.#listeners.get(channel) ?? []), listener]);
  }
}
