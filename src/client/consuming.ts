import type { Methods } from '../../generated/sdk.js';
import { randomId, retrying, type RetryOptions } from './retrying.js';

const POLL_TIMEOUT_MS = 30_000;

export interface ConsumeOptions<EventFilter = object | string> extends RetryOptions {
  topic: string;
  group: string;
  /** Where the group starts, if it is new. The default is `end`. */
  from?: 'start' | 'end' | undefined;
  filter?: EventFilter | undefined;
  /** The most events in a batch. The default is 100. */
  limit?: number | undefined;
  /** How soon a batch goes to another member if this one dies. The default is 30 seconds. */
  ackTimeoutMs?: number | undefined;
}

export interface Batch {
  events: { offset: number; message: string }[];
  /** Resolves once the group is done with these events for good. Rejects with 409 if they have gone to it again. */
  ack(): Promise<void>;
  /** Gives them back to the group at once. */
  release(): Promise<void>;
}

export const filterText = (filter: object | string | undefined): string | undefined =>
  typeof filter === 'object' ? JSON.stringify(filter) : filter;

/**
 * Yields batches until `signal` is aborted. A batch's lease is renewed while the loop's body runs. One that is not
 * acknowledged comes again: at once if the loop is left, and after `ackTimeoutMs` if it goes on.
 */
export async function* consume({ messageRouter }: Methods, options: ConsumeOptions): AsyncGenerator<Batch, void> {
  const { topic, group, from, limit = 100, ackTimeoutMs: ackTimeout = 30_000, signal } = options;
  const { leases } = messageRouter;
  const filter = filterText(options.filter);
  const query = { ack: 'manual', meta: 'true', timeout: POLL_TIMEOUT_MS, ackTimeout, from, limit, filter } as const;
  const poll = { path: { topic, group, id: randomId() }, query, signal };

  while (!signal?.aborted) {
    const reply = await retrying(options, () => messageRouter.events.poll(poll)).catch((error: unknown) => {
      if (!signal?.aborted) throw error;
    });
    const leaseId = reply?.response.headers.get('X-Lease-Id');
    if (!reply || !leaseId) continue;

    const path = { topic, group, leaseId };
    // A lease that cannot be renewed shows when it is acknowledged.
    const renewal = setInterval(
      () => void leases.extend({ path, query: { ackTimeout } }).catch(() => undefined),
      ackTimeout / 3,
    );
    let mustRelease = true;
    const settle = (call: () => Promise<unknown>) => async (): Promise<void> => {
      mustRelease = false;
      // Without the signal, so that work which was finished during a shutdown still counts.
      await retrying({ ...options, signal: undefined }, call).finally(() => clearInterval(renewal));
    };
    try {
      const events = reply.data.filter((event) => typeof event === 'object');
      yield { events, ack: settle(() => leases.ack({ path })), release: settle(() => leases.release({ path })) };
      mustRelease = false;
    } finally {
      clearInterval(renewal);
      if (mustRelease) await leases.release({ path }).catch(() => undefined);
    }
  }
}
