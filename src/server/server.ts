import { Registry } from 'prom-client';
import { contract as credentialCache } from '../../generated/credential-cache/bindings.js';
import { createAaf } from '../aaf/index.js';
import { newSuperUserPassword } from '../aaf/super-user.js';
import { createBackup } from '../backup/index.js';
import { createDataRouter } from '../data-router/index.js';
import { createHistory } from '../history/index.js';
import type { AuthMode } from '../http/access.js';
import type { Feature } from '../http/api.js';
import { addressesOf } from '../http/bind.js';
import { docsPages } from '../http/docs.js';
import { listen, type Listener } from '../http/listener.js';
import { createPipeline } from '../http/pipeline.js';
import { RequestMetrics } from '../http/request-metrics.js';
import { ServerTls } from '../http/tls.js';
import { createMessageRouter } from '../message-router/index.js';
import { createNotices } from '../notices/index.js';
import { createProvisioning } from '../provisioning/index.js';
import { createPush } from '../push/index.js';
import { createSessionKeys } from '../session-keys/index.js';
import { readLastSeen } from '../storage/last-seen.js';
import { SecretEncryption } from '../storage/secrets/encryption.js';
import { hasNoDatabaseYet, maintainStorage, type Platform } from '../storage/storage.js';
import { BackgroundTasks } from '../support/background-tasks.js';
import { SteadyClock } from '../support/clock.js';
import { tuneCollector } from '../support/garbage.js';
import { Health } from '../support/health.js';
import type { Logger } from '../support/logger.js';
import type { WorkerGroup } from '../support/workers/group.js';
import { createTeams } from '../teams/index.js';
import { createQuotas, TeamQuotas } from '../teams/quotas/index.js';
import { consolePages } from './console-pages.js';
import { SAFE_GETS } from './head-requests.js';
import { openInstallation } from './open-installation.js';
import { operationsApi } from './operations-api.js';
import type { Settings } from './settings.js';
import { exposeProcess, statusHandlers } from './status.js';

export interface RunningServer {
  urls: string[];
  auth: AuthMode;
  secretKeyId: string | undefined;
  reload(): void;
  stop(): Promise<void>;
}

/** What differs between a server of one process and a worker. */
export interface Hosting {
  workers: WorkerGroup | undefined;
  health: Health;
  metrics: Registry;
  listen: typeof listen;
}

const inOneProcess = (): Hosting => ({ workers: undefined, health: new Health(), metrics: new Registry(), listen });

/** The one place where the features are wired together. */
export async function startServer(given: Settings, logger: Logger, hosting = inOneProcess()): Promise<RunningServer> {
  const { workers, health, metrics } = hosting;
  tuneCollector();
  const tls = given.tlsPorts.length > 0 ? new ServerTls(given, logger) : undefined;
  // A new installation's first password is hashed on another core while its tables are made.
  const firstPassword = hasNoDatabaseYet(given) ? newSuperUserPassword(given.adminPassword) : undefined;
  const { storage, settings } = await openInstallation(given, logger, workers);
  const tasks = new BackgroundTasks(health, logger);
  const clock = new SteadyClock(settings.clockJumpWaitMs, logger);
  const services = { ...storage, tasks, clock, health, logger, metrics };
  const teamQuotas = new TeamQuotas(services, settings);
  const platform: Platform = { ...services, quotas: teamQuotas };
  const encryption = new SecretEncryption(platform, settings);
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
    await tasks.stop();
    await encryption.stop();
    await platform.close();
  }

  try {
    clock.resumeFrom((await readLastSeen(platform.db)) ?? clock.now());
    await encryption.start();
    const aaf = await createAaf(platform, settings, firstPassword);
    const { access } = aaf;
    const messageRouter = await createMessageRouter(platform, settings, access);
    const dataRouter = await createDataRouter(platform, settings, access, messageRouter.forFeeds);
    const push = createPush(platform, settings, access, messageRouter.forPushes);
    const provisioning = createProvisioning(platform, settings, access);
    features.push(
      dataRouter,
      messageRouter,
      push,
      aaf,
      await createSessionKeys(platform, settings, access),
      provisioning,
    );
    const quotas = await createQuotas(platform, teamQuotas, { ...dataRouter.forQuotas, ...messageRouter.forQuotas });
    const notices = createNotices(platform, {
      ...dataRouter.forNotices,
      ...messageRouter.forNotices,
      ...push.forNotices,
      tls,
    });
    teamQuotas.reached.onReached(notices.quotaReached);
    const history = createHistory(platform, settings, access, [
      dataRouter.sampler,
      messageRouter.sampler,
      push.sampler,
    ]);
    features.push(quotas, notices, history);
    const operations = operationsApi(access, messageRouter.topicGuards, {
      ...statusHandlers(platform, {
        access,
        tls,
        encryption,
        providerWarnings: aaf.providerWarnings,
        countFiles: dataRouter.countFiles,
        countEvents: messageRouter.counts,
        countPushes: push.countPushes,
      }),
      ...dataRouter.operations,
      ...messageRouter.operations,
      ...push.operations,
      ...aaf.operations,
      ...quotas.operations,
      ...history.operations,
      ...provisioning.operations,
      ...createTeams(platform, settings, aaf).operations,
      ...(await createBackup(platform, settings)).operations,
    });
    exposeProcess(platform, tls);
    const apis = [...features.flatMap((feature) => feature.apis), operations];
    const pipeline = createPipeline({
      apis,
      access,
      quota: quotas.step,
      safeGets: SAFE_GETS,
      metrics: new RequestMetrics(platform.metrics),
      pages: new Map([...docsPages([...apis.map(({ contract }) => contract), credentialCache]), ...consolePages()]),
      settings,
      logger,
      draining: draining.signal,
    });
    maintainStorage(platform);
    for (const feature of features) feature.start?.();
    for (const { port, isTls } of addressesOf(settings)) {
      const options = { ...settings, port, tls: isTls ? tls : undefined, answersHalfClosed: true };
      listeners.push(await hosting.listen(pipeline, options));
    }
  } catch (error) {
    await stop();
    throw error;
  }
  return {
    urls: listeners.map(({ url }) => url),
    auth: settings.auth,
    secretKeyId: encryption.keyId,
    reload: () => tls?.reload(),
    stop,
  };
}
