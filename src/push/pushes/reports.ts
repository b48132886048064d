import { timeText, type OperatorSchemas } from '../../http/operations.js';
import type { Topics } from '../../message-router/store/topics.js';
import { describeSecrets } from '../../outbound/endpoint-report.js';
import type { Database } from '../../storage/database.js';
import type { Clock } from '../../support/clock.js';
import { DAY_MS } from '../../support/units.js';
import { topicOf } from '../access/admission.js';
import type { Guarded } from '../access/push-rules.js';
import type { ReadRights } from '../access/read-rights.js';
import { noSuchPush } from '../errors.js';
import { FORMATS } from '../formats/formats.js';
import { toPush, type Push } from '../store/pushes.js';
import { attemptRows, reportRows, type OwnerRow, type ReportRow } from '../store/reports.js';
import type { AttemptRecord } from '../store/results.js';

export type PushReport = OperatorSchemas['Push'];
type AttemptReport = OperatorSchemas['PushAttempt'];

/** For this long after a loss, or until the push is changed, the loss shows in its health. It stays in its count. */
const LOSS_IS_NEWS_MS = DAY_MS;

export const guardedOf = (row: OwnerRow): Guarded => ({
  id: row.id,
  team: row.team,
  creator: row.creator,
  isForTeam: Boolean(row.is_for_team),
  topic: { team: row.topic_team },
});

/** A push that does not read, such as a paused one, has not yet counted what retention has taken from it. */
function backlogOf(row: ReportRow): { waiting: number; uncountedLoss: number } {
  const { log_start: start, log_end: end, next_offset: next, unfinished } = row;
  if (next === null || unfinished === null) return { waiting: 0, uncountedLoss: 0 };
  const uncountedLoss = start >= next ? start - next + unfinished : 0;
  return { waiting: unfinished + Math.max(end - next, 0) - uncountedLoss + row.resending, uncountedLoss };
}

function settingsOf(
  { id, topic, team, creator, url, format, options, secrets, pausedBy, createdAt }: Push,
  now: number,
) {
  const { defaultBatch, isOrdered = false } = FORMATS[format];
  const described = describeSecrets(secrets);
  const oldSecretsEnd = Math.max(...(secrets.oldSecrets ?? []).map(({ until }) => until));
  return {
    id,
    topic: topic.name,
    team,
    creator,
    url,
    format,
    filter: options.filter,
    batch: options.batch ?? (defaultBatch > 1 ? defaultBatch : undefined),
    ordered: isOrdered || (options.ordered ?? false),
    publishedHere: options.publishedHere,
    signsWith: secrets.targetKey?.key,
    siteLink: options.siteLink,
    concurrency: options.concurrency,
    rateLimit: options.rateLimit,
    user: options.user,
    ...described,
    authentication: described.authentication === 'basic' && !options.user ? 'none' : described.authentication,
    signed: secrets.signingSecret !== undefined,
    oldSecretsUntil: oldSecretsEnd > now ? timeText(oldSecretsEnd) : undefined,
    paused: pausedBy !== undefined,
    createdAt: timeText(createdAt),
  } as const;
}

const toAttempts = (json: string, succeeded: boolean): AttemptReport[] =>
  (JSON.parse(json) as AttemptRecord[]).reverse().map((record) => ({ ...record, at: timeText(record.at), succeeded }));

export class Reports {
  constructor(private readonly services: { db: Database; clock: Clock; topics: Topics; rights: ReadRights }) {}

  async of(id: number): Promise<PushReport> {
    const [report] = await this.ofEach([id]);
    if (!report) throw noSuchPush(id);
    return report;
  }

  /** Only a push that is not healthy has its last attempt. */
  async ofAll(): Promise<PushReport[]> {
    const reports = [];
    for (const row of await reportRows(this.services.db.read)) reports.push(await this.withoutAttempts(row));
    const attempts = await this.attemptsOf(reports.filter(({ health }) => health !== 'ok').map(({ id }) => id));
    return reports.map((report) => ({ ...report, lastAttempt: attempts.get(report.id)?.[0] }));
  }

  async ofEach(ids: readonly number[]): Promise<PushReport[]> {
    // The attempts are read last, so that a push that has just begun to fail is shown with the attempt that failed.
    const rows = await reportRows(this.services.db.read, ids);
    const attempts = await this.attemptsOf(ids);
    const reports = [];
    for (const row of rows)
      reports.push({ ...(await this.withoutAttempts(row)), lastAttempt: attempts.get(row.id)?.[0] });
    return reports;
  }

  /** Newest first, by push. */
  async attemptsOf(ids: readonly number[]): Promise<Map<number, AttemptReport[]>> {
    const rows = await attemptRows(this.services.db.read, ids);
    return new Map(
      rows.map(({ push_id: id, successes, failures }) => {
        const all = [...toAttempts(failures, false), ...toAttempts(successes, true)];
        return [id, all.sort((a, b) => Date.parse(b.at) - Date.parse(a.at))];
      }),
    );
  }

  async withoutAttempts(row: ReportRow): Promise<PushReport> {
    const now = this.services.clock.now();
    const push = toPush(row);
    const { waiting, uncountedLoss } = backlogOf(row);
    const problem = await this.#problemOf(push, row);
    const isHeld = problem !== undefined || push.pausedBy !== undefined;
    const isFailing = !isHeld && waiting > 0 && row.failing_since !== null;
    const hasLost = uncountedLoss > 0 || now - (row.lost_at ?? -Infinity) < LOSS_IS_NEWS_MS;
    const troubles = { stopped: problem, failing: isFailing, lostEvents: hasLost, deadLetters: row.dead_letters };
    const trouble = (['stopped', 'failing', 'lostEvents', 'deadLetters'] as const).find((name) => troubles[name]);
    const nextAttemptAt = Math.max(row.next_due_at ?? 0, row.resumes_at ?? 0, row.asked_until ?? 0);
    return {
      ...settingsOf(push, now),
      health: trouble ?? (isHeld ? 'paused' : 'ok'),
      problem,
      failingSince: isFailing ? timeText(row.failing_since) : undefined,
      offset: row.first_offset ?? undefined,
      waiting,
      oldestWaitingSince: waiting > 0 ? timeText(row.oldest_stored_at) : undefined,
      nextAttemptAt: isFailing && nextAttemptAt > 0 ? timeText(nextAttemptAt) : undefined,
      delivered: row.delivered,
      deadLetters: row.dead_letters,
      lost: row.lost + uncountedLoss,
    };
  }

  async #problemOf(push: Push, row: ReportRow): Promise<string | undefined> {
    const topic = await topicOf(this.services.topics, push);
    if (!topic) return 'Its topic was deleted.';
    const objection = await this.services.rights.objectionTo(push, topic);
    if (objection) return objection;
    if (push.pausedBy === 'endpoint') return 'Its endpoint answered 410 Gone. It sends nothing until it is resumed.';
    return push.pausedBy ? undefined : (row.problem ?? undefined);
  }
}
