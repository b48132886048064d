import type { Registry } from 'prom-client';
import { VERSION } from '../../support/version.js';
import { onEveryWorker, serverStartTime, type WorkerGroup } from '../../support/workers/group.js';
import type { Blacklist } from '../store/blacklist.js';
import type { LegacyHandlers } from '../access/legacy-guards.js';
import { noSuch } from '../errors.js';
import type { Counters, RateCounter } from '../counters.js';
import type { Members } from '../consuming/members.js';

export interface AdminServices {
  metrics: Registry;
  counters: Counters;
  members: Members;
  blacklist: Blacklist;
  workers: WorkerGroup | undefined;
}

type Metric = { summary: string; raw: number | string };

const metric = (raw: number | string, meaning: string): Metric => ({ summary: `${raw} ${meaning}`.trim(), raw });
const rounded = (value: number): number => Math.round(value * 1000) / 1000;

const RATE_MINUTES = { Instant: 1, Short: 10, Long: 60 };

/** One process's numbers. Each of them adds up over the workers. */
function ownCounts({ counters: { published, consumed }, members }: AdminServices) {
  const read = (counter: RateCounter) => ({
    total: counter.total,
    perSecond: new Map(Object.values(RATE_MINUTES).map((minutes) => [minutes, counter.perSecond(minutes * 60)])),
  });
  return { published: read(published), consumed: read(consumed), ...members.counts };
}

type Counts = ReturnType<typeof ownCounts>;

/** The counters, under the names that the original gives them. */
function jsonMetrics(ofWorkers: Counts[], startedAt: number): Record<string, Metric> {
  const sum = (read: (counts: Counts) => number): number => ofWorkers.reduce((total, one) => total + read(one), 0);
  const eventMetrics = (prefix: string, verb: 'published' | 'consumed'): Record<string, Metric> => {
    const rates = Object.entries(RATE_MINUTES).map(([name, minutes]): [string, Metric] => {
      const perSecond = sum((counts) => counts[verb].perSecond.get(minutes) ?? 0);
      return [`${prefix}Eps${name}`, metric(rounded(perSecond), `events ${verb} a second, over ${minutes} min`)];
    });
    const total = sum((counts) => counts[verb].total);
    return { [`${prefix}TotalEvents`]: metric(total, `events ${verb}`), ...Object.fromEntries(rates) };
  };
  const published = sum((counts) => counts.published.total);
  const consumed = sum((counts) => counts.consumed.total);
  const hits = sum((counts) => counts.hits);
  const misses = sum((counts) => counts.misses);
  const timeouts = sum((counts) => counts.timeouts);
  return {
    version: metric(VERSION, ''),
    startTime: metric(Math.floor(startedAt / 1000), 'seconds since 1970'),
    upTime: metric(Math.floor(process.uptime() + (performance.timeOrigin - startedAt) / 1000), 'seconds'),
    ...eventMetrics('recv', 'published'),
    ...eventMetrics('send', 'consumed'),
    fanOut: metric(published && rounded(consumed / published), 'consumed for each one published'),
    kafkaConsumerCacheMiss: metric(misses, 'polls by a new member'),
    kafkaConsumerCacheHit: metric(hits, 'polls by a known member'),
    kafkaConsumerClaims: metric(misses, 'members seen'),
    kafkaConsumerTimeouts: metric(timeouts, 'members forgotten'),
  };
}

export function adminHandlers(services: AdminServices) {
  const { metrics, members, blacklist, workers } = services;
  const readCounts = onEveryWorker(workers, 'message router counts', () => ownCounts(services));
  const readJsonMetrics = async () => jsonMetrics(await readCounts(undefined), serverStartTime(workers));
  const setListed = (listed: boolean) => async (request: { path: { ip: string } }) => {
    await blacklist.setListed(request.path.ip, listed);
    return { status: 204 } as const;
  };

  return {
    async getMetrics({ exchange }) {
      if (/application\/json/i.test(exchange.header('accept') ?? ''))
        return { status: 200, body: await readJsonMetrics() };
      return { status: 200, mediaType: 'text/plain; version=0.0.4; charset=utf-8', body: await metrics.metrics() };
    },

    async getMetric({ path: { name } }) {
      const found = new Map(Object.entries(await readJsonMetrics())).get(name);
      if (!found) throw noSuch('metric', name);
      return { status: 200, body: { [name]: { summary: found.summary, raw: String(found.raw) } } };
    },

    listMembers: async () => ({ status: 200, body: { consumers: await members.list() } }),

    async forgetMembers() {
      await members.clear();
      return { status: 200, body: 'The list of members is empty. Groups keep their positions.' };
    },

    listBlacklist: async () => ({ status: 200, body: { blacklist: [...(await blacklist.addresses())] } }),
    addToBlacklist: setListed(true),
    removeFromBlacklist: setListed(false),

    // The original has these routes and records nothing for them.
    listTransactions: () => ({ status: 204 }),
    getTransaction: () => ({ status: 204 }),
  } satisfies LegacyHandlers;
}
