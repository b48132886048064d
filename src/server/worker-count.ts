import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { integer, type OptionType } from './option-types.js';

const MAX_WORKERS = 64;

/** Each worker takes memory and database connections, so on a large machine more must be asked for by number. */
const MAX_AUTO_WORKERS = 8;

/** `cpuMax` is a cgroup's limit, such as `150000 100000` for one and a half cores, or `max 100000` for none. */
export function autoWorkerCount(cores: number, cpuMax: string): number {
  const [, quota, period] = /^(\d+) (\d+)/.exec(cpuMax) ?? [];
  const allowedCores = quota ? Math.floor(Number(quota) / Number(period)) : Infinity;
  return Math.max(Math.min(cores, allowedCores, MAX_AUTO_WORKERS), 1);
}

/** Node.js 20 counts the machine's cores even where a container may use fewer. */
function readCpuMax(): string {
  try {
    return readFileSync('/sys/fs/cgroup/cpu.max', 'utf8');
  } catch {
    return '';
  }
}

export const workerCount: OptionType<number> = {
  placeholder: 'N|auto',
  expected: `a whole number from 1 to ${MAX_WORKERS}, or auto`,
  parse: (value) =>
    value === 'auto' ? autoWorkerCount(availableParallelism(), readCpuMax()) : integer(1, MAX_WORKERS).parse(value),
};
