import { contract, type Operations } from '../../generated/mr-events/bindings.js';
import type { Access } from '../http/access.js';
import { defineApi, type Feature } from '../http/api.js';
import type { Platform } from '../storage/storage.js';
import { ApiKeys } from './store/api-keys.js';
import { Blacklist } from './store/blacklist.js';
import { createGuards, type Callers } from './access/legacy-guards.js';
import { keyHandlers } from './access/key-handlers.js';
import { createV1Guards } from './access/guards.js';
import { Counters } from './counters.js';
import { adminHandlers } from './admin/handlers.js';
import { Members } from './consuming/members.js';
import { Consumer } from './consuming/consumer.js';
import { groupHandlers } from './groups/legacy-handlers.js';
import { GroupStore } from './store/consumer-groups.js';
import { Groups } from './consuming/consumer-groups.js';
import { consumeHandlers } from './consuming/legacy-handlers.js';
import { ReplyBudget } from './consuming/reply-budget.js';
import { v1ConsumeHandlers } from './consuming/handlers.js';
import { WaitingRoom } from './consuming/waiters.js';
import { renderError } from './errors.js';
import { Matcher } from './filters/matcher.js';
import { SqlEventLog } from './store/log/sql-event-log.js';
import { createEventCensus } from './reports/counts.js';
import { operatorHandlers } from './topics/handlers.js';
import { Reports } from './reports/reports.js';
import { publishHandlers } from './publishing/legacy-handlers.js';
import { v1PublishHandlers } from './publishing/handlers.js';
import type { MessageRouterSettings } from './settings.js';
import { topicHandlers } from './topics/legacy-handlers.js';
import { lostEventHandlers } from './topics/lost-event-handlers.js';
import { Retention } from './topics/retention.js';
import { Topics } from './store/topics.js';

export type { TopicGuards, V1Callers } from './access/guards.js';

export async function createMessageRouter(platform: Platform, settings: MessageRouterSettings, access: Access) {
  const { db, notifier, disk, clock, logger, metrics } = platform;
  // The log and the caches come first, so that they hear of a change before the requests that it wakes.
  const log = new SqlEventLog(platform);
  await log.prepare();
  const topics = new Topics(platform);
  const apiKeys = new ApiKeys(platform);
  const blacklist = new Blacklist(platform);
  const groups = new Groups(platform, settings, new GroupStore(db, clock));
  const room = new WaitingRoom(notifier, settings.maxWaitingPolls);
  const counters = new Counters(metrics);
  const members = new Members(settings.emptyPollsPerMinute, clock);
  const reading = {
    settings,
    clock,
    logger,
    log,
    groups,
    room,
    matcher: new Matcher(clock),
    budget: new ReplyBudget(),
  };
  const consuming = { ...reading, consumer: new Consumer(reading), members, counters };

  const publishing = { settings, clock, disk, topics, log, counters };
  const accessServices = { access, settings, topics, apiKeys, blacklist };

  const api = defineApi<Operations, Callers>({
    contract,
    renderError,
    guards: createGuards(accessServices),
    handlers: {
      ...publishHandlers(publishing),
      ...consumeHandlers(consuming),
      ...groupHandlers(consuming),
      ...topicHandlers(topics, log, settings),
      ...lostEventHandlers(log.lost),
      ...keyHandlers(apiKeys),
      ...adminHandlers({ metrics, counters, members, blacklist }),
    },
  });

  const feature: Feature = {
    apis: [api],
    start() {
      groups.start();
      new Retention(platform, settings, topics, log, (topic) => groups.store.deleteAllOf(topic)).start();
    },
    stop() {
      room.close();
      return groups.idle();
    },
  };
  const reports = new Reports(db.read, log, groups, settings, clock);
  return {
    ...feature,
    topicGuards: createV1Guards(accessServices),
    operations: {
      ...operatorHandlers(topics, consuming, reports),
      ...v1PublishHandlers(publishing),
      ...v1ConsumeHandlers(consuming),
    },
    census: createEventCensus(platform, reports),
  };
}
