import { fork, type ChildProcess } from 'node:child_process';
import { lookup } from 'node:dns/promises';
import { setTimeout as delay } from 'node:timers/promises';
import type { LookupAnswer } from './lookup-process.js';

/** A look-up that takes longer than this no longer makes others wait for it. */
const SLOW_MS = 250;
const PROCESS_IDLE_MS = 60_000;

/** libuv gives half of them to look-ups. */
const PROCESS_THREADS = 512;

interface Pending {
  resolve(addresses: string[]): void;
  reject(error: Error): void;
}

/**
 * Resolves names with the system's resolver, which blocks a thread and cannot be cancelled. The server has only three
 * threads for that, so it takes one at a time. While that one is slow, the others run in a child process.
 */
export class NameLookup {
  readonly #byName = new Map<string, Promise<string[]>>();
  /** Resolves once the look-up in this process has ended or has become slow. */
  #ownLookup: Promise<void> | undefined;
  #child: ChildProcess | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  readonly #inChild = new Map<string, Pending>();

  /** Callers that ask for one name at the same time share a look-up. */
  addressesOf(hostname: string): Promise<string[]> {
    let result = this.#byName.get(hostname);
    if (!result) {
      result = this.#lookUp(hostname).finally(() => this.#byName.delete(hostname));
      this.#byName.set(hostname, result);
    }
    return result;
  }

  close(): void {
    clearTimeout(this.#idleTimer);
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
    for (const pending of this.#inChild.values()) pending.reject(new Error('the name look-up was broken off'));
    this.#inChild.clear();
  }

  async #lookUp(hostname: string): Promise<string[]> {
    while (this.#ownLookup) {
      const awaited = this.#ownLookup;
      await awaited;
      if (this.#ownLookup === awaited) return this.#lookUpInChild(hostname);
    }

    const found = lookup(hostname, { all: true });
    const forget = (): void => (this.#ownLookup = undefined);
    this.#ownLookup = Promise.race([found.then(forget, forget), delay(SLOW_MS, undefined, { ref: false })]);
    return (await found).map(({ address }) => address);
  }

  #lookUpInChild(hostname: string): Promise<string[]> {
    clearTimeout(this.#idleTimer);
    this.#child ??= this.#startChild();
    // A failure to send also ends the process, which rejects everything that is pending.
    this.#child.send(hostname, () => undefined);
    return new Promise((resolve, reject) => this.#inChild.set(hostname, { resolve, reject }));
  }

  #startChild(): ChildProcess {
    const child = fork(new URL('lookup-process.js', import.meta.url), {
      env: { ...process.env, UV_THREADPOOL_SIZE: String(PROCESS_THREADS) },
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    const onGone = (): void => {
      if (this.#child === child) this.close();
    };
    return child
      .on('message', (answer: LookupAnswer) => this.#onAnswer(answer))
      .on('error', onGone)
      .on('exit', onGone);
  }

  #onAnswer({ hostname, addresses, error }: LookupAnswer): void {
    const pending = this.#inChild.get(hostname);
    this.#inChild.delete(hostname);
    if (addresses) pending?.resolve(addresses);
    else pending?.reject(new Error(error));
    if (this.#inChild.size === 0) this.#idleTimer = setTimeout(() => this.close(), PROCESS_IDLE_MS).unref();
  }
}
