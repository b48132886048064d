// The primary process of `--workers`. It answers no request and loads no feature, so that it stays small.
import { randomBytes } from 'node:crypto';
import { addressesOf } from '../http/bind.js';
import { ThrottleHost } from '../http/shared-throttle.js';
import type { Given } from '../server/options.js';
import { packSettings } from '../server/packed-settings.js';
import type { RunningServer } from '../server/server.js';
import type { Settings } from '../server/settings.js';
import { lockDirectory } from '../storage/sqlite/directory-lock.js';
import { createPrivateDirectory } from '../storage/synced-files.js';
import { UsageError } from '../support/errors.js';
import type { Logger } from '../support/logger.js';
import { VERSION } from '../support/version.js';
import { QuotaHost } from '../teams/quotas/quota-host.js';
import { Heartbeats } from './heartbeats.js';
import { MetricTotals } from './metric-totals.js';
import { Places } from './places.js';
import { Ports } from './ports.js';
import { Relay } from './relay.js';
import { Supervisor } from './supervisor.js';
import { WriteTurn } from './write-turn.js';

export async function startPrimary(
  settings: Settings,
  given: ReadonlyMap<string, Given>,
  logger: Logger,
): Promise<RunningServer> {
  await createPrivateDirectory(settings.data);
  const unlock = settings.databaseUrl === undefined ? await lockDirectory(settings.data) : undefined;
  const packed = packSettings(settings, given);
  const server = { secret: randomBytes(16).toString('hex'), startedAt: performance.timeOrigin };
  const ports = new Ports(settings.maxConnections);
  const supervisor: Supervisor = new Supervisor(
    settings.workers,
    {
      orderFor: (first) => ({
        version: VERSION,
        server: { ...server, isFirst: !first },
        settings: first ? { ...packed, values: { ...packed.values, auth: first.auth } } : packed,
      }),
      onForked(worker) {
        for (const part of [ports, relay, metrics]) part.add(worker);
        for (const part of sharedState) part.add(worker.link);
      },
      onServing: () => ports.handOverWaiting(),
    },
    logger,
  );
  const relay = new Relay(supervisor);
  const metrics = new MetricTotals(supervisor);
  const sharedState = [new WriteTurn(), new Places(), new ThrottleHost(), new QuotaHost()];
  const heartbeats = new Heartbeats(supervisor, logger);

  async function shutDown(): Promise<string[]> {
    ports.close();
    const failures = await supervisor.stop();
    heartbeats.stop();
    await unlock?.();
    return failures;
  }

  async function stop(): Promise<void> {
    const failures = await shutDown();
    if (failures.length > 0) throw new UsageError(failures.join('\n'));
  }

  try {
    const started = await supervisor.start();
    const urls = [];
    for (const address of addressesOf(settings)) urls.push(await ports.listen(address));
    return { ...started, urls, reload: () => supervisor.reload(), stop };
  } catch (error) {
    await shutDown();
    throw error;
  }
}
