import {
  lacksPermission,
  noIdentity,
  requireIdentity,
  type Access,
  type Identity,
  type Permission,
} from '../../http/access.js';
import { ApiError } from '../../http/errors.js';
import type { Exchange } from '../../http/exchange.js';
import { NO_TEAM, permissionFor, type Action } from '../../http/teams.js';
import { andThen, type Awaitable } from '../../support/awaitable.js';
import { blacklisted, mustBeSigned, noSuchTopic, topicExists } from '../errors.js';
import { keyOfTopic } from '../store/log/failover.js';
import type { MessageRouterSettings } from '../settings.js';
import { isOwnedByKey, type Topic, type Topics } from '../store/topics.js';
import type { ApiKeys } from '../store/api-keys.js';
import type { Blacklist } from '../store/blacklist.js';
import { readSignature } from './signature.js';
import { checkSignature } from './signature-throttle.js';
import { factoryPermission, permissionToUse, topicPermission } from './topic-permissions.js';

export const ADMIN_KEY = 'admin';

export interface Writer {
  /** Whether ONAP's permissions guard the topic, as they do under `--auth aaf`. */
  isAafTopic: boolean;
  /** The topic may have been created, or closed, while the body was on its way. */
  ensureMayWrite(topic: Topic): Awaitable<void>;
  /** For a publish that creates its topic. */
  teamOfNewTopic(): Promise<string>;
}

export interface Reader {
  topic: Topic;
  /** Throws once the topic is deleted or the caller has lost access. Whatever waits calls it before it gives events. */
  ensureStillMayRead(): Promise<void>;
}

export interface Creator {
  /** An identity, an API key, or empty. */
  owner: string;
  team: string;
}

export interface AccessServices {
  access: Access;
  settings: MessageRouterSettings;
  topics: Topics;
  apiKeys: ApiKeys;
  blacklist: Blacklist;
}

type RefusalStatus = (exchange: Exchange, lacking: Permission | 'signature') => 401 | 403;

/** Who may do what with a topic. Both APIs ask these rules, and differ only in the status with which they refuse. */
export class TopicRules {
  constructor(
    private readonly services: AccessServices,
    private readonly refusalStatus: RefusalStatus,
  ) {}

  /** Whether permissions guard the topic. Otherwise it is open, or guarded by the API key that owns it. */
  isEnforced(name: string): boolean {
    const { access, settings } = this.services;
    return access.enforced && !settings.openTopicPrefixes.some((prefix) => name.startsWith(prefix));
  }

  /** The API key that signed the request. A signature that is wrong or stale is no error: the caller is anonymous. */
  async signerOf(exchange: Exchange): Promise<string | undefined> {
    const { settings, apiKeys } = this.services;
    // The client signs its own wall clock's date, so this goes by the wall clock too.
    const signature = readSignature(exchange, Date.now());
    if (!signature) return undefined;
    const secret = signature.key === ADMIN_KEY ? settings.adminSecret : (await apiKeys.find(signature.key))?.secret;
    return secret !== undefined && (await checkSignature(exchange, signature, secret)) ? signature.key : undefined;
  }

  /** Resolves to the caller's id. */
  async ensurePermitted(exchange: Exchange, permission: Permission): Promise<string> {
    return this.#ensureHolds(exchange, await this.services.access.identify(exchange), permission);
  }

  admitWriter(exchange: Exchange, name: string): Awaitable<Writer> {
    const ensureMayWrite = (topic: Topic | undefined) => this.#ensureMayUse(exchange, name, topic, 'pub');
    const teamOfNewTopic = () => this.#teamOfNewTopic(exchange, name);
    const topic = andThen(this.#ensureNotBlacklisted(exchange), () => this.services.topics.find(name));
    const admitted = andThen(topic, ensureMayWrite);
    const isAafTopic = this.services.access.mode === 'aaf' && this.isEnforced(name);
    return andThen(admitted, () => ({ ensureMayWrite, teamOfNewTopic, isAafTopic }));
  }

  /** The one decision of `--auth teams`. A topic that the caller may not see is refused as a missing one is. */
  async admitMember(exchange: Exchange, name: string, action: Action): Promise<Topic> {
    const identity = await this.services.access.identify(exchange);
    return this.#ensureMemberMay(exchange, identity, action, name, await this.services.topics.find(name));
  }

  async admitReader(exchange: Exchange, name: string): Promise<Reader> {
    const topic = await this.#topicToRead(exchange, name);
    const ensureStillMayRead = async (): Promise<void> => {
      if (keyOfTopic(await this.#topicToRead(exchange, name)) !== keyOfTopic(topic)) throw noSuchTopic(name);
    };
    return { topic, ensureStillMayRead };
  }

  /** The owner may delete the topic, and set its limits and its lists of keys. */
  async admitOwner(exchange: Exchange, name: string): Promise<Topic> {
    const { access, topics } = this.services;
    if (access.mode === 'teams') return this.admitMember(exchange, name, 'manage');
    if (this.isEnforced(name)) {
      await this.ensurePermitted(exchange, factoryPermission(name, 'destroy'));
      return topics.get(name);
    }
    const topic = await topics.get(name);
    if (!isOwnedByKey(topic) || topic.owner === (await this.signerOf(exchange))) return topic;
    throw mustBeSigned(`the owner of ${name}`, this.refusalStatus(exchange, 'signature'));
  }

  /** `named` is the team that the request names, if any. */
  async admitCreator(exchange: Exchange, name: string, named?: string): Promise<Creator> {
    const { access, topics } = this.services;
    if (access.mode === 'teams') {
      const identity = await requireIdentity(access, exchange);
      const team = await access.teams.teamFor(identity, { kind: 'topic', name, named });
      // The older route takes an existing topic for a success, which another team's must not be.
      const existing = await topics.find(name);
      if (existing && !identity.mayUse('manage', existing)) throw topicExists(name);
      return { owner: identity.id, team };
    }
    const owner = this.isEnforced(name)
      ? await this.ensurePermitted(exchange, factoryPermission(name, 'create'))
      : await this.signerOf(exchange);
    const identity = named !== undefined && access.enforced ? await requireIdentity(access, exchange) : undefined;
    return { owner: owner ?? '', team: await access.teams.teamFor(identity, { kind: 'topic', name, named }) };
  }

  async #teamOfNewTopic(exchange: Exchange, name: string): Promise<string> {
    const { access } = this.services;
    if (access.mode !== 'teams') return NO_TEAM;
    try {
      return await access.teams.teamFor(await access.identify(exchange), { kind: 'topic', name });
    } catch (error) {
      if (!(error instanceof ApiError) || error.code !== 'no_permission') throw error;
      if (this.isEnforced(name)) throw noSuchTopic(name);
      return NO_TEAM;
    }
  }

  #ensureMemberMay(
    exchange: Exchange,
    identity: Identity | undefined,
    action: Action,
    name: string,
    topic: Topic | undefined,
  ): Topic {
    if (!identity) throw noIdentity();
    if (topic && identity.mayUse(action, topic)) return topic;
    if (!topic || !identity.maySee(topic)) throw noSuchTopic(name);
    const lacking = permissionFor(action, topic);
    throw lacksPermission(identity, lacking, this.refusalStatus(exchange, lacking));
  }

  async #topicToRead(exchange: Exchange, name: string): Promise<Topic> {
    await this.#ensureNotBlacklisted(exchange);
    if (this.services.access.mode === 'teams' && this.isEnforced(name))
      return this.admitMember(exchange, name, 'subscribe');
    const topic = await this.services.topics.get(name);
    await this.#ensureMayUse(exchange, name, topic, 'sub');
    return topic;
  }

  #ensureMayUse(exchange: Exchange, name: string, topic: Topic | undefined, action: 'pub' | 'sub'): Awaitable<void> {
    const { access } = this.services;
    // Credentials that are sent must be right, even where none are needed.
    return andThen(access.enforced ? access.identify(exchange) : undefined, (identity) => {
      if (!this.isEnforced(name)) {
        return topic && isOwnedByKey(topic) ? this.#ensureKeyMayUse(exchange, topic, action) : undefined;
      }
      if (access.mode === 'teams') return this.#ensureMemberMayPublish(exchange, identity, name, topic);
      this.#ensureHolds(exchange, identity, topic ? permissionToUse(topic, action) : topicPermission(name, action));
      return undefined;
    });
  }

  /** A publish to a missing topic creates it, so the caller must then have a team to put it in. */
  #ensureMemberMayPublish(
    exchange: Exchange,
    identity: Identity | undefined,
    name: string,
    topic: Topic | undefined,
  ): Awaitable<void> {
    if (identity && !topic) return this.#teamOfNewTopic(exchange, name).then(() => undefined);
    this.#ensureMemberMay(exchange, identity, 'publish', name, topic);
    return undefined;
  }

  async #ensureKeyMayUse(exchange: Exchange, topic: Topic, action: 'pub' | 'sub'): Promise<void> {
    const signer = await this.signerOf(exchange);
    const listed = action === 'pub' ? topic.writers : topic.readers;
    if (signer !== undefined && (signer === topic.owner || listed.includes(signer))) return;
    const whom = `the owner of ${topic.name} or one of its ${action === 'pub' ? 'producers' : 'consumers'}`;
    throw mustBeSigned(whom, this.refusalStatus(exchange, 'signature'));
  }

  #ensureHolds(exchange: Exchange, identity: Identity | undefined, permission: Permission): string {
    if (identity?.holds(permission)) return identity.id;
    const status = this.refusalStatus(exchange, permission);
    throw identity ? lacksPermission(identity, permission, status) : noIdentity(status);
  }

  #ensureNotBlacklisted(exchange: Exchange): Awaitable<void> {
    return andThen(this.services.blacklist.addresses(), (listed) => {
      if (listed.size > 0 && listed.has(exchange.clientAddress)) throw blacklisted(exchange.clientAddress);
    });
  }
}
