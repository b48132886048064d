import type { Registry } from 'prom-client';
import { VERSION } from '../../support/version.js';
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
}

type Metric = { summary: string; raw: number | string };

const metric = (raw: number | string, meaning: string): Metric => ({ summary: `${raw} ${meaning}`.trim(), raw });
const rounded = (value: number): number => Math.round(value * 1000) / 1000;

function counterMetrics(prefix: string, verb: string, counter: RateCounter): Record<string, Metric> {
  const rate = (minutes: number) =>
    metric(rounded(counter.perSecond(minutes * 60)), `events ${verb} a second, over ${minutes} min`);
  return {
    [`${prefix}TotalEvents`]: metric(counter.total, `events ${verb}`),
    [`${prefix}EpsInstant`]: rate(1),
    [`${prefix}EpsShort`]: rate(10),
    [`${prefix}EpsLong`]: rate(60),
  };
}

/** The counters, under the names that the original gives them. */
function jsonMetrics({
  counters: { published, consumed },
  members: { counts },
}: AdminServices): Record<string, Metric> {
  return {
    version: metric(VERSION, ''),
    startTime: metric(Math.floor(performance.timeOrigin / 1000), 'seconds since 1970'),
    upTime: metric(Math.floor(process.uptime()), 'seconds'),
    ...counterMetrics('recv', 'published', published),
    ...counterMetrics('send', 'consumed', consumed),
    fanOut: metric(published.total && rounded(consumed.total / published.total), 'consumed for each one published'),
    kafkaConsumerCacheMiss: metric(counts.misses, 'polls by a new member'),
    kafkaConsumerCacheHit: metric(counts.hits, 'polls by a known member'),
    kafkaConsumerClaims: metric(counts.misses, 'members seen'),
    kafkaConsumerTimeouts: metric(counts.timeouts, 'members forgotten'),
  };
}

export function adminHandlers(services: AdminServices) {
  const { metrics, members, blacklist } = services;
  const setListed = (listed: boolean) => async (request: { path: { ip: string } }) => {
    await blacklist.setListed(request.path.ip, listed);
    return { status: 204 } as const;
  };

  return {
    async getMetrics({ exchange }) {
      if (/application\/json/i.test(exchange.header('accept') ?? ''))
        return { status: 200, body: jsonMetrics(services) };
      return { status: 200, mediaType: 'text/plain; version=0.0.4; charset=utf-8', body: await metrics.metrics() };
    },

    getMetric({ path: { name } }) {
      const found = new Map(Object.entries(jsonMetrics(services))).get(name);
      if (!found) throw noSuch('metric', name);
      return { status: 200, body: { [name]: { summary: found.summary, raw: String(found.raw) } } };
    },

    listMembers: () => ({ status: 200, body: { consumers: members.list() } }),

    forgetMembers() {
      members.clear();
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
