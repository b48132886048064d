import type { Access } from '../http/access.js';
import type { Feature } from '../http/api.js';
import type { Platform } from '../storage/storage.js';
import { GroupRules } from './access/group-rules.js';
import { eventsApi, operatorApi, type Services } from './api.js';
import { ConsumerGroups } from './consuming/consumer-groups.js';
import { Consumer } from './consuming/consumer.js';
import { DeadLetters } from './consuming/dead-letters.js';
import { Leases } from './consuming/leases.js';
import { Members } from './consuming/members.js';
import { ReplyBudget } from './consuming/reply-budget.js';
import { Waiters } from './consuming/waiters.js';
import { Counters } from './counters.js';
import { Matcher } from './filters/matcher.js';
import { announcementTopics } from './publishing/announcements.js';
import { createEventCounts, troubledGroups } from './reports/counts.js';
import { eventSampler } from './reports/history.js';
import { Reports } from './reports/reports.js';
import type { MessageRouterSettings } from './settings.js';
import { ApiKeys } from './store/api-keys.js';
import { Blacklist } from './store/blacklist.js';
import { GroupStore } from './store/consumer-groups.js';
import { SqlEventLog } from './store/log/sql-event-log.js';
import { Topics } from './store/topics.js';
import { Retention } from './topics/retention.js';

export type { TopicGuards, V1Callers } from './access/guards.js';

export async function createMessageRouter(platform: Platform, settings: MessageRouterSettings, access: Access) {
  const { db, notifier, disk, quotas, clock, logger, metrics, workers } = platform;
  // The log and the caches come first, so that they hear of a change before the requests that it wakes.
  const log = new SqlEventLog(platform);
  await log.prepare();
  const topics = new Topics(platform);
  const apiKeys = new ApiKeys(platform);
  const blacklist = new Blacklist(platform);
  const groups = new ConsumerGroups(platform, settings, new GroupStore(db, clock, quotas));
  const waiters = new Waiters(notifier, settings.maxWaitingPolls, quotas, workers);
  const reading = {
    settings,
    clock,
    quotas,
    logger,
    log,
    groups,
    waiters,
    matcher: new Matcher(clock),
    budget: new ReplyBudget(metrics),
    counters: new Counters(metrics),
  };
  const deadLetters = new DeadLetters(reading);
  const leases = new Leases(reading, deadLetters);
  const services: Services = {
    ...{ access, disk, metrics, topics, apiKeys, blacklist, ...reading },
    deadLetters,
    leases,
    consumer: new Consumer({ ...reading, leases, deadLetters }),
    groupRules: new GroupRules({ access, settings, topics, apiKeys, blacklist }),
    members: new Members(settings.emptyPollsPerMinute, clock, workers),
    workers,
    installation: platform.installation,
    lostEvents: log.lost,
    reports: new Reports(db.read, log, groups, settings, clock),
  };

  const feature: Feature = {
    apis: [eventsApi(services)],
    start() {
      groups.start();
      new Retention(platform, settings, topics, log, (topic) => groups.store.deleteAllOf(topic)).start();
    },
    stop() {
      waiters.close();
      return groups.idle();
    },
  };
  const forQuotas = {
    findTopic: (name: string) => topics.find(name),
    countWaitingPolls: () => waiters.countByTeam(),
  };
  return {
    ...feature,
    forQuotas,
    forFeeds: announcementTopics(services, log.joint),
    forNotices: { findTopic: forQuotas.findTopic, appends: log.joint, groups: () => troubledGroups(services.reports) },
    forPushes: { access, settings, topics, apiKeys, blacklist, log, matcher: reading.matcher },
    ...operatorApi(services),
    sampler: eventSampler(platform.db.read, services.reports),
    counts: createEventCounts(platform, services.reports, services),
  };
}
