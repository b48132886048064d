// What works today, and would not under `--auth teams`.
import type { Knex } from 'knex';
import type { RightsCache, RightsSource } from '../../aaf/identity/rights-cache.js';
import { TeamRules } from '../../aaf/identity/teams.js';
import type { Rights } from '../../aaf/rules/rights.js';
import { selectHolders } from '../../aaf/store/memberships.js';
import { LEGACY, permissionOn } from '../../data-router/access.js';
import { liveFeeds, type Feed } from '../../data-router/store/feeds.js';
import { dependentSubscriptions } from '../../data-router/store/revocations.js';
import { areaPermission, type AuthMode, type Permission } from '../../http/access.js';
import type { OperatorSchemas } from '../../http/operations.js';
import { NO_TEAM, type Owned } from '../../http/teams.js';
import { topicPermission } from '../../message-router/access/topic-permissions.js';
import { liveTopics } from '../../message-router/store/topics.js';
import { allPushes } from '../../push/store/pushes.js';
import { distinct, present } from '../../support/collections.js';
import { objectsOfKind } from '../store/objects.js';

export type Finding = OperatorSchemas['Adopted']['wouldStop'][number];

export interface Installation {
  rightsCache: RightsCache;
  mode: AuthMode;
  openTopicPrefixes: readonly string[];
}

const quoted = (name: string): string => (/^[\w.@-]+$/.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`);

function shareRemedy({ kind, team, name }: Owned, grantee: string, right: string): string {
  const command = `trunkline share ${kind} ${quoted(name)} --with ${grantee} --can ${right}`;
  return team === NO_TEAM ? `Give the ${kind} to a team. If that is not enough: ${command}` : command;
}

/** It reads everything inside the adoption's transaction, so a dry run judges just what the real one would leave. */
export class MoveCheck {
  readonly #rights: RightsSource;
  readonly #holders = new Map<string, Rights[]>();

  constructor(
    private readonly db: Knex,
    private readonly installation: Installation,
  ) {
    this.#rights = installation.rightsCache.within(db);
  }

  async *findings(): AsyncGenerator<Finding> {
    const { mode } = this.installation;
    const feeds = await liveFeeds(this.db);
    yield* this.#subscriptions(feeds);
    yield* this.#pushes();
    if (mode === 'teams') return;
    yield* this.#topics();
    yield* this.#components();
    if (mode === 'open') return;
    for (const feed of feeds.filter(({ aafInstance }) => aafInstance !== LEGACY))
      yield* this.#holdersLeftOut(permissionOn('feed', feed.aafInstance, 'publish'), feed, 'publish');
    yield* this.#globalRights();
  }

  async *#subscriptions(feeds: Feed[]): AsyncGenerator<Finding> {
    const rules = new TeamRules('teams', this.db, this.#rights);
    const feedsById = new Map(feeds.map((feed) => [feed.id, feed]));
    for await (const page of dependentSubscriptions(this.db, 'all')) {
      for (const subscription of page) {
        const feed = feedsById.get(subscription.feedId);
        if (!feed || subscription.revoked || (await rules.maySubscribe(subscription, feed))) continue;
        const grantee = subscription.isForTeam ? subscription.team : subscription.creator;
        const problem = `It would get no more files, because ${grantee} may not subscribe to feed ${feed.name}.`;
        const remedy = shareRemedy(feed, grantee, 'subscribe');
        yield { kind: 'subscription', name: String(subscription.id), problem, remedy };
      }
    }
  }

  async *#pushes(): AsyncGenerator<Finding> {
    const { openTopicPrefixes } = this.installation;
    const rules = new TeamRules('teams', this.db, this.#rights);
    const topicsById = new Map((await liveTopics(this.db)).map((topic) => [topic.id, topic]));
    for (const push of await allPushes(this.db)) {
      const topic = topicsById.get(push.topic.id);
      if (!topic || openTopicPrefixes.some((prefix) => topic.name.startsWith(prefix))) continue;
      if (await rules.maySubscribe(push, topic)) continue;
      const grantee = push.isForTeam ? push.team : push.creator;
      const problem = `It would send no more events, because ${grantee} may not subscribe to topic ${topic.name}.`;
      yield { kind: 'push', name: String(push.id), problem, remedy: shareRemedy(topic, grantee, 'subscribe') };
    }
  }

  async *#topics(): AsyncGenerator<Finding> {
    const { mode, openTopicPrefixes } = this.installation;
    for (const topic of await liveTopics(this.db)) {
      if (openTopicPrefixes.some((prefix) => topic.name.startsWith(prefix))) continue;
      if (mode === 'open') {
        const problem = 'Clients without a login, or with only an API key, could no longer publish or consume.';
        yield { kind: 'topic', name: topic.name, problem, remedy: shareRemedy(topic, 'ID', 'publish,subscribe') };
        continue;
      }
      yield* this.#holdersLeftOut(topicPermission(topic.name, 'pub'), topic, 'publish');
      yield* this.#holdersLeftOut(topicPermission(topic.name, 'sub'), topic, 'subscribe');
    }
  }

  async *#components(): AsyncGenerator<Finding> {
    for (const { name } of await objectsOfKind(this.db, 'component')) {
      const problem = 'It could no longer fetch its configuration without a login, even from a trusted network.';
      yield { kind: 'component', name, problem, remedy: "Give it the login of an identity in the component's team." };
    }
  }

  async *#globalRights(): AsyncGenerator<Finding> {
    for (const area of ['feeds', 'topics', 'components']) {
      const permission = areaPermission(area, 'read');
      for (const rights of await this.#holdersOfType(permission.type)) {
        if (rights.isUnlimited || !(rights.holds(permission) || rights.holds(areaPermission(area, 'write')))) continue;
        const problem = `Its right to all ${area} would open only those of its own teams.`;
        yield { kind: 'identity', name: rights.id, problem, remedy: `trunkline team add TEAM ${rights.id}` };
      }
    }
  }

  /** Those who hold ONAP's permission today, and lack the team's right that takes its place. */
  async *#holdersLeftOut(today: Permission, object: Owned, right: 'publish' | 'subscribe'): AsyncGenerator<Finding> {
    for (const rights of await this.#holdersOfType(today.type)) {
      if (!rights.holds(today) || rights.mayUse(right, object)) continue;
      const problem = `${rights.id} could no longer ${right}.`;
      yield { kind: object.kind, name: object.name, problem, remedy: shareRemedy(object, rights.id, right) };
    }
  }

  async #holdersOfType(type: string): Promise<Rights[]> {
    if (!this.#holders.has(type)) {
      const holders: Rights[] = [];
      const ids = distinct((await selectHolders(this.db, { type })).map(({ identity }) => identity));
      for (const id of ids) holders.push(await this.#rights.of(id));
      this.#holders.set(type, holders);
    }
    return present(this.#holders.get(type));
  }
}
