import { Registry } from 'prom-client';
import { createDataRouter } from '../data-router/index.js';
import type { Feature } from '../http/api.js';
import { listen, type Listener } from '../http/listener.js';
import { createPipeline } from '../http/pipeline.js';
import { createMessageRouter } from '../message-router/index.js';
import { maintainStorage, openStorage, type Platform } from '../storage/storage.js';
import { Chores } from '../support/chores.js';
import { Health } from '../support/health.js';
import type { Logger } from '../support/logger.js';
import { operationsApi } from './operations-api.js';
import type { Settings } from './settings.js';

export interface RunningServer {
  urls: string[];
  stop(): Promise<void>;
}

/** The one place where the features are wired together. */
export async function startServer(settings: Settings, logger: Logger): Promise<RunningServer> {
  const health = new Health();
  const chores = new Chores(health, logger);
  const platform: Platform = {
    ...(await openStorage(settings, logger)),
    chores,
    health,
    logger,
    metrics: new Registry(),
  };
  const draining = new AbortController();
  const features: Feature[] = [];
  const listeners: Listener[] = [];

  async function stop(): Promise<void> {
    const graceMs = settings.drainTimeoutMs;
    draining.abort();
    await Promise.all([
      ...listeners.map((listener) => listener.close(graceMs)),
      ...features.map(async (feature) => feature.stop?.(graceMs)),
    ]);
    await chores.stop();
    await platform.db.close();
  }

  try {
    features.push(await createDataRouter(platform, settings), createMessageRouter(platform, settings));
    const apis = [...features.flatMap((feature) => feature.apis), operationsApi(health)];
    const pipeline = await createPipeline({ apis, settings, logger, draining: draining.signal });
    maintainStorage(platform);
    for (const feature of features) feature.start?.();
    for (const port of settings.ports) listeners.push(await listen(pipeline, { ...settings, port }));
  } catch (error) {
    await stop();
    throw error;
  }
  return { urls: listeners.map(({ url }) => url), stop };
}
