import type { OperatorSchemas } from '../../http/operations.js';
import type { JointAppends } from '../../message-router/store/log/joint-append.js';
import type { Topic } from '../../message-router/store/topics.js';
import { applyChange } from '../../storage/change.js';
import type { Platform } from '../../storage/storage.js';
import type { Awaitable } from '../../support/awaitable.js';
import { HOUR_MS } from '../../support/units.js';
import { reportedTroubles, saveReported } from '../store/reported.js';
import { changesBetween, type Notice, type Trouble } from './changes.js';
import {
  NOTICES_TOPIC,
  troubleOfAnnouncing,
  troublesOfCertificate,
  troublesOfGroup,
  troublesOfPush,
  troublesOfSubscription,
} from './troubles.js';

/** What the other features report. Each list may also hold what is not in trouble. */
export interface Sources {
  findTopic(name: string): Awaitable<Topic | undefined>;
  appends: JointAppends;
  subscriptions(): Promise<OperatorSchemas['Subscription'][]>;
  silentFeeds(): Promise<{ feed: { id: number; name: string; team: string }; problem: string }[]>;
  pushes(): Promise<OperatorSchemas['Push'][]>;
  groups(): Promise<OperatorSchemas['Group'][]>;
  tls: { expiresAt: number } | undefined;
  /** The subscriptions' client certificates. It is slow, since it reads every subscription. */
  certificates(): Promise<{ owner: string; expiresAt: number }[]>;
}

const MAX_WAITING = 10_000;

/** Looks for troubles, and puts a notice on the server's own topic for each that begins, grows or ends. */
export class Watcher {
  /** Those that were told to it since the last look. */
  #told: Trouble[] = [];
  #certificatesCheckedAt = -Infinity;

  constructor(
    private readonly platform: Platform,
    private readonly sources: Sources,
  ) {}

  tell(trouble: Trouble): void {
    if (this.#told.length < MAX_WAITING) this.#told.push(trouble);
  }

  /** Does nothing while the topic does not exist. */
  async look(): Promise<void> {
    const { platform, sources } = this;
    const told = this.#told.splice(0);
    const topic = await sources.findTopic(NOTICES_TOPIC);
    if (!topic) return;
    const seenAt = platform.clock.now();
    const checksCertificates = performance.now() - this.#certificatesCheckedAt >= HOUR_MS;
    const troubles = [...told, ...(await this.#search()), ...(checksCertificates ? await this.#certificates() : [])];

    const { rows, endedKeys } = changesBetween(await reportedTroubles(platform.db.read), troubles, seenAt);
    if (rows.length > 0 || endedKeys.length > 0) await this.#report(topic, troubles, seenAt);
    if (checksCertificates) this.#certificatesCheckedAt = performance.now();
  }

  async #search(): Promise<Trouble[]> {
    const { sources } = this;
    return [
      ...(await sources.subscriptions()).flatMap(troublesOfSubscription),
      ...(await sources.silentFeeds()).map(({ feed, problem }) => troubleOfAnnouncing(feed, problem)),
      ...(await sources.pushes()).flatMap(troublesOfPush),
      ...(await sources.groups()).flatMap(troublesOfGroup),
    ];
  }

  async #certificates(): Promise<Trouble[]> {
    const { sources } = this;
    const ofPushes = (await sources.pushes()).flatMap(({ id, clientCertificate: certificate }) =>
      certificate ? [{ owner: `push ${id}`, expiresAt: Date.parse(certificate.expiresAt) }] : [],
    );
    const ofServer = sources.tls ? [{ owner: 'the server', expiresAt: sources.tls.expiresAt }] : [];
    const certificates = [...ofServer, ...(await sources.certificates()), ...ofPushes];
    return certificates.flatMap(({ owner, expiresAt }) => troublesOfCertificate(owner, expiresAt, Date.now()));
  }

  /** It compares again under the topic's lock, so that two nodes do not both report one change. */
  #report(topic: Topic, troubles: Trouble[], seenAt: number): Promise<void> {
    const { appends } = this.sources;
    const toEvent = ({ type, subject, ...fields }: Notice) => ({
      key: subject,
      message: Buffer.from(JSON.stringify({ type, time: new Date(seenAt).toISOString(), subject, ...fields })),
      headers: { 'content-type': 'application/json' },
    });
    return applyChange(
      this.platform,
      async (change) => {
        const { notices, rows, endedKeys } = changesBetween(await reportedTroubles(change.trx), troubles, seenAt);
        if (notices.length > 0 && !(await appends.appendIn(change, topic, notices.map(toEvent)))) return;
        await saveReported(change.trx, rows, endedKeys);
      },
      [appends.scopeOf(topic)],
    );
  }
}
