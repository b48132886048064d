import { setTimeout as sleep } from 'node:timers/promises';
import type { Operations as FileOperations } from '../../../generated/dr-publishing/bindings.js';
import type { Operations as EventOperations } from '../../../generated/mr-events/bindings.js';
import type { Operations } from '../../../generated/operations/bindings.js';
import { namespaceOfIdentity, selfAndAncestors } from '../../aaf/rules/names.js';
import { identifiedCaller, type Identity } from '../../http/access.js';
import type { Exchange } from '../../http/exchange.js';
import { NO_TEAM, type Owned } from '../../http/ownership.js';
import type { Step } from '../../http/steps/step.js';
import { andThen, type Awaitable } from '../../support/awaitable.js';
import { present } from '../../support/collections.js';
import type { Limits } from './limits.js';
import type { RequestKind, TeamQuotas } from './team-quotas.js';

/** A client that sends its next request as soon as it is refused would otherwise still keep the process busy. */
const REFUSAL_DELAY_MS = 100;

type OperationId = keyof (Operations & FileOperations & EventOperations);

const PUBLISHING: OperationId[] = [
  'publishFile',
  'retractFile',
  'publishAsOperator',
  'retractAsOperator',
  'publishEvents',
  'publishTransaction',
  'publishToTopic',
  'receiveMirroredEvents',
];

const CONSUMING: OperationId[] = [
  'consumeEvents',
  'tailEvents',
  'ackLease',
  'releaseLease',
  'extendLease',
  'pollEvents',
  'acknowledgeBatch',
  'extendBatch',
  'releaseBatch',
  'tailTopic',
];

const KIND_OF_OPERATION = new Map<string | undefined, RequestKind>([
  ...PUBLISHING.map((id) => [id, 'publish'] as const),
  ...CONSUMING.map((id) => [id, 'consume'] as const),
]);

async function refuseSlowly(refusal: Error): Promise<never> {
  await sleep(REFUSAL_DELAY_MS);
  throw refusal;
}

/** Both answer from memory. */
export interface Lookups {
  findFeed: (id: number) => Awaitable<Owned | undefined>;
  findTopic: (name: string) => Awaitable<Owned | undefined>;
}

/** Says whose quota a request counts against. */
class Payers {
  /** An identity remembers its decisions by the object, so each feed or topic keeps one that stands for its whole team. */
  readonly #wholeTeam = new WeakMap<Owned, Owned>();

  constructor(private readonly limits: Limits) {}

  /**
   * A team pays for what its own people and its feeds' logins do with its feeds and topics. Everything else is paid by
   * the caller's own team, so that those whom something was shared with cannot use up the quota of its owner.
   */
  of(identity: Identity | undefined, target: Owned | undefined): string {
    if (target && (!identity || !this.limits.appliesTo(target.team) || this.#belongsTo(identity, target)))
      return target.team;
    if (!identity) return NO_TEAM;
    return selfAndAncestors(namespaceOfIdentity(identity.id)).find((name) => this.limits.isTeam(name)) ?? identity.id;
  }

  #belongsTo(identity: Identity, target: Owned): boolean {
    let all = this.#wholeTeam.get(target);
    if (!all) this.#wholeTeam.set(target, (all = { kind: target.kind, team: target.team, name: '' }));
    return identity.mayUse('view', all);
  }
}

/** It follows the guard, so that a stranger's requests never count against the team whose feed or topic they name. */
export function quotaStep(quotas: TeamQuotas, { findFeed, findTopic }: Lookups): Step {
  const payers = new Payers(quotas.limits);

  function findTarget({ feedId, topic }: { feedId?: unknown; topic?: unknown }): Awaitable<Owned | undefined> {
    if (typeof feedId === 'number') return findFeed(feedId);
    return typeof topic === 'string' ? findTopic(topic) : undefined;
  }

  /** Gives the request's refusal, if its team is over its rate. */
  function count(exchange: Exchange, target: Owned | undefined): Awaitable<Error | undefined> {
    const team = payers.of(identifiedCaller(exchange), target);
    if (!quotas.limits.appliesTo(team)) return undefined;
    exchange.team = team;
    return quotas.countRequest(team, KIND_OF_OPERATION.get(exchange.operationId) ?? 'other');
  }

  return function quota({ state }, next) {
    const { exchange } = state;
    exchange.team = NO_TEAM;
    if (!present(state.match).operation.guard) return next();
    const counted = andThen(findTarget(present(state.request).path), (target) => count(exchange, target));
    return andThen(counted, (refusal) => (refusal ? refuseSlowly(refusal) : next()));
  };
}
