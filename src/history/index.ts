// The history behind the console's charts. Each node reads it from the database at intervals and keeps it in memory. So
// it covers the whole cluster, and publishing does no work for it.
import type { Access } from '../http/access.js';
import type { Feature } from '../http/api.js';
import type { Platform } from '../storage/storage.js';
import { rateLimited } from '../support/rate-limited.js';
import type { Sampler } from '../support/readings.js';
import { historyHandlers } from './api.js';
import { Samples } from './samples.js';

export function createHistory(
  { tasks, clock, workers }: Platform,
  settings: { chartIntervalMs: number },
  access: Access,
  firstSamplers: Sampler[],
) {
  const samples = new Samples(clock.now(), access.mode === 'teams');
  let samplers = firstSamplers;
  async function takeSample(): Promise<void> {
    const time = clock.now();
    const results = await Promise.all(samplers.map((sampler) => sampler()));
    const readings = results.flatMap((result) => result.readings);
    // The first reading only sets the point from which the second counts.
    if (samplers !== firstSamplers) samples.add(time, readings);
    samplers = results.map(({ next }) => next);
  }
  const feature: Feature = {
    apis: [],
    start: () => void tasks.every('the history of the charts', settings.chartIntervalMs, rateLimited(takeSample)),
  };
  return { ...feature, operations: historyHandlers(samples, workers) };
}
