import { areaPermission, type Identity } from '../http/access.js';
import { timeText, type OperatorHandlers } from '../http/operations.js';
import type { Kind } from '../http/teams.js';
import { present } from '../support/collections.js';
import type { Measure } from '../support/readings.js';
import { onEveryWorker, type WorkerGroup } from '../support/workers/group.js';
import { keyOf, type Samples, type Subject } from './samples.js';

const MEASURED_KINDS: Record<Measure, Kind> = {
  filesPublished: 'feed',
  filesDelivered: 'subscription',
  failedDeliveries: 'subscription',
  filesWaiting: 'subscription',
  eventsPublished: 'topic',
  eventsPushed: 'push',
  failedPushes: 'push',
  consumerLag: 'group',
};

/** A series adds up all of a team's objects of one kind, so a right to a single object does not show it. */
function maySee(caller: Identity, { measure, team, sourceTeam }: Subject): boolean {
  const mayViewAllIn = (owner: string) =>
    caller.mayUse('view', { kind: MEASURED_KINDS[measure], team: owner, name: '' });
  return mayViewAllIn(team) || (sourceTeam !== team && mayViewAllIn(sourceTeam));
}

/** Every worker keeps a history. That of the oldest is shown, so the charts do not depend on which one is asked. */
export function historyHandlers(samples: Samples, workers: WorkerGroup | undefined) {
  const listSubjects = onEveryWorker(workers, 'subjects of the charts', () => samples.subjects());
  const readWindows = onEveryWorker(workers, 'charts', (keys: Set<string> | undefined) =>
    samples.read(keys && ((one) => keys.has(keyOf(one)))),
  );

  async function keysSeenBy(caller: Identity): Promise<Set<string>> {
    const [subjects = []] = await listSubjects(undefined);
    return new Set(subjects.filter((one) => maySee(caller, one)).map(keyOf));
  }

  return {
    async getChartHistory(_request, caller) {
      const seesTotals = caller.holds(areaPermission('status', 'read'));
      const [oldest] = await readWindows(seesTotals ? undefined : await keysSeenBy(caller));
      const { since, times, values, isPartial } = present(oldest);
      return {
        status: 200,
        body: { since: timeText(since), times: times.map((time) => timeText(time)), partial: isPartial, ...values },
      };
    },
  } satisfies Partial<OperatorHandlers>;
}
