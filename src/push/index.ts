import type { Access } from '../http/access.js';
import type { Feature } from '../http/api.js';
import { TopicRules, type AccessServices } from '../message-router/access/topic-rules.js';
import type { Matcher } from '../message-router/filters/matcher.js';
import type { EventLog } from '../message-router/store/log/event-log.js';
import { createSender, type DeliverySettings } from '../outbound/settings.js';
import { leaseHolderOf, Leases, PUSH_LEASES } from '../outbound/store/leases.js';
import type { Platform } from '../storage/storage.js';
import { sweepIntervalMs } from '../support/background-tasks.js';
import { expose } from '../support/metrics.js';
import { Pacer } from '../support/pacer.js';
import { Admission } from './access/admission.js';
import { ReadRights } from './access/read-rights.js';
import { operatorHandlers } from './api.js';
import { createPushCounts } from './pushes/counts.js';
import { Reports } from './pushes/reports.js';
import { Dispatcher } from './sending/dispatcher.js';
import { NodeMemory } from './sending/node-memory.js';
import { pruneDeadLetters } from './store/dead-letters.js';
import { pushSampler } from './store/history.js';
import { createSaver } from './store/saves.js';

/** One publish can wake thousands of pushes, whose requests must not keep everything else waiting. */
const SENDS_PER_TURN = 64;

/** What pushes use of Message Router. */
export interface EventSource extends AccessServices {
  log: EventLog;
  matcher: Matcher;
}

export function createPush(platform: Platform, settings: DeliverySettings, access: Access, source: EventSource) {
  const { db, clock, tasks, metrics, installation } = platform;
  const { topics, log, matcher } = source;
  const holder = leaseHolderOf(installation, settings.nodeName);
  const topicRules = new TopicRules(source, () => 403);
  const rights = new ReadRights(access, topicRules, source.apiKeys);
  const shared = { platform, settings, access, db, clock, topics, log, topicRules, rights };
  const reports = new Reports(shared);
  const totals = { delivered: 0, failed: 0, given_up: 0, lost: 0 };
  const dispatcher = new Dispatcher({
    ...shared,
    matcher,
    totals,
    sender: createSender(settings),
    leases: new Leases(db, PUSH_LEASES, holder, platform.workers),
    pacer: new Pacer(SENDS_PER_TURN),
    save: createSaver(db, holder),
    memory: new NodeMemory(),
  });
  expose(metrics, 'trunkline_pushed_events_total', 'Events that pushes have tried, by result.', ['outcome'], () =>
    Object.entries(totals).map(([outcome, count]) => [count, { outcome }]),
  );

  const feature: Feature = {
    apis: [],
    start() {
      const maxAgeMs = settings.deadLetterMaxAgeMs;
      dispatcher.start();
      tasks.every("pruning pushes' dead letters", sweepIntervalMs(maxAgeMs), () =>
        pruneDeadLetters(db, clock.nowForExpiry() - maxAgeMs),
      );
    },
    stop: (graceMs) => dispatcher.stop(graceMs),
  };
  return {
    ...feature,
    operations: operatorHandlers({ ...shared, admission: new Admission(shared), reports }),
    forNotices: { pushes: () => reports.ofAll() },
    sampler: pushSampler(db.read),
    countPushes: createPushCounts(platform, access, reports),
  };
}
