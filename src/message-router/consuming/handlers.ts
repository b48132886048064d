import type { Schemas } from '../../../generated/mr-events/bindings.js';
import { invalidInput } from '../../http/errors.js';
import { Encoded } from '../../http/reply.js';
import type { SomeHandlers } from '../access/guards.js';
import type { Counters } from '../admin/counters.js';
import type { Members } from '../admin/members.js';
import { incompleteConsumerUrl } from '../errors.js';
import { readFilter } from '../filters/filter.js';
import { batchText } from './batch-text.js';
import type { Consumer, ConsumerServices } from './consumer.js';
import { tailText } from './tail.js';

const DEFAULT_TIMEOUT_MS = 10_000;
const DEFAULT_LIMIT = 4096;
const NO_CACHING = { 'Cache-Control': 'no-store, no-cache, must-revalidate', Pragma: 'no-cache', Expires: '0' };

export interface ConsumeServices extends ConsumerServices {
  consumer: Consumer;
  members: Members;
  counters: Counters;
}

const isOn = (word: string | undefined, setting: boolean): boolean =>
  word === undefined ? setting : /^(true|yes|on|1|y|checked)$/i.test(word);

function refuseIncompleteUrl(): never {
  throw incompleteConsumerUrl();
}

export function consumeHandlers(services: ConsumeServices) {
  const { settings, consumer, members, counters, budget, room, log } = services;
  return {
    consumeWithoutGroup: refuseIncompleteUrl,
    consumeWithoutMember: refuseIncompleteUrl,

    async consumeEvents({ path, query, exchange }, reader) {
      const { timeout = Math.min(DEFAULT_TIMEOUT_MS, settings.maxPollWaitMs), limit = 0 } = query;
      if (timeout > settings.maxPollWaitMs) {
        throw invalidInput(
          `Query parameter timeout is over the limit of ${settings.maxPollWaitMs} ms (--max-poll-wait).`,
        );
      }
      const filter = readFilter(query.filter);
      const member = members.admit(path.topic, path.group, path.id);
      const { events, lease } = await consumer.poll(exchange, reader, {
        groupName: path.group,
        timeoutMs: Math.max(timeout, 0),
        limit: limit > 0 ? limit : DEFAULT_LIMIT,
        filter,
        ackTimeoutMs: query.ack === 'manual' ? (query.ackTimeout ?? settings.ackTimeoutMs) : undefined,
        from: query.from ?? 'end',
      });
      members.record(member, events.length);
      counters.consumed.add(events.length);

      const text = batchText(
        events,
        isOn(query.meta, settings.consumeMeta),
        isOn(query.pretty, settings.consumePretty),
      );
      exchange.onClosed(budget.hold(text.buffer.byteLength));
      const leaseHeaders = query.ack === 'manual' &&
        lease && { 'X-Lease-Id': lease.id, 'X-Lease-Expires': new Date(lease.expiresAt).toISOString() };
      return { status: 200, headers: { ...NO_CACHING, ...leaseHeaders }, body: new Encoded<Schemas['Batch']>(text) };
    },

    async tailEvents({ query, headers, exchange }, reader) {
      const filter = readFilter(query.filter);
      room.ensureSpace();
      const seat = room.enter(exchange, reader.topic);
      const { from = 'end', meta = false, limit = Infinity } = query;
      const lastSeen = headers['last-event-id'];
      const wanted =
        lastSeen !== undefined ? lastSeen + 1 : from === 'start' ? 0 : from === 'end' ? Infinity : Number(from);
      const fromOffset = Math.min(wanted, (await log.bounds(reader.topic.id)).endOffset);
      return {
        status: 200,
        headers: { 'Cache-Control': 'no-store', 'X-Accel-Buffering': 'no', 'X-From-Offset': String(fromOffset) },
        body: new Encoded<string>(tailText(services, seat, reader, { fromOffset, filter, meta, limit })),
      };
    },
  } satisfies SomeHandlers;
}
