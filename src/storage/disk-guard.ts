import { statfs } from 'node:fs/promises';
import { DiskFull } from './errors.js';

/** Refuses new work before the disk is quite full, because recording a delivery or a deletion needs room too. */
export class DiskGuard {
  #freeBytes = Infinity;

  constructor(
    private readonly directories: readonly string[],
    private readonly reserveBytes: number,
  ) {}

  /** Undefined on a node that stores nothing itself. */
  get freeBytes(): number | undefined {
    return Number.isFinite(this.#freeBytes) ? this.#freeBytes : undefined;
  }

  async measure(): Promise<void> {
    const disks = await Promise.all(this.directories.map((directory) => statfs(directory)));
    this.#freeBytes = Math.min(...disks.map(({ bavail, bsize }) => bavail * bsize));
  }

  ensureRoom(bytes: number): void {
    if (this.#freeBytes - bytes < this.reserveBytes) throw new DiskFull('The disk is full.');
  }

  problem(): string | undefined {
    return this.#freeBytes < this.reserveBytes ? 'has less room than --min-free-disk' : undefined;
  }
}
