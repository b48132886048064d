import type { Operations } from '../../../generated/mr-events/bindings.js';
import {
  actionOf,
  admitToArea,
  areaPermission,
  ensureHolds,
  lacksPermission,
  noIdentity,
  requireIdentity,
  type Access,
  type Identity,
  type Permission,
} from '../../http/access.js';
import type { Guards, Handlers } from '../../http/api.js';
import type { Exchange } from '../../http/exchange.js';
import { blacklisted, mustBeSigned, noSuchTopic } from '../errors.js';
import { keyOfTopic } from '../log/failover.js';
import type { MessageRouterSettings } from '../settings.js';
import { isOwnedByKey, type Topic, type Topics } from '../topics/topics.js';
import type { ApiKeys } from './api-keys.js';
import type { Blacklist } from './blacklist.js';
import { isSignedWith, readSignature } from './signature.js';
import { factoryPermission, LIST_TOPICS, permissionToUse, topicPermission } from './topic-permissions.js';

const ADMIN_KEY = 'admin';

export interface Writer {
  /** Whether AAF guards the topic. */
  isEnforced: boolean;
  /** The topic may have been created, or closed, while the body was on its way. */
  ensureMayWrite(topic: Topic): Promise<void>;
}

export interface Reader {
  topic: Topic;
  /** Throws once the topic is deleted or the caller has lost access. Whatever waits calls it before it gives events. */
  ensureStillMayRead(): Promise<void>;
}

export type Callers = {
  'topic-writer': Writer;
  'topic-reader': Reader;
  'topic-viewer': Topic;
  'topic-owner': Topic;
  'topic-operator': Topic;
  /** The owner of the new topic, if any. */
  'topic-creator': string | undefined;
  'key-holder': string;
  'admin-key': undefined;
  'topic-lister': undefined;
  'key-user': undefined;
  monitor: undefined;
};

export type SomeHandlers = Partial<Handlers<Operations, Callers>>;

export interface AccessServices {
  access: Access;
  settings: MessageRouterSettings;
  topics: Topics;
  apiKeys: ApiKeys;
  blacklist: Blacklist;
}

/** The caller's id, or a refusal. */
function holderOf(permission: Permission, identity: Identity | undefined): string {
  if (identity?.holds(permission)) return identity.id;
  // The original refuses a look with 403, and everything else with 401.
  const status = permission.action === 'view' ? 403 : 401;
  throw identity ? lacksPermission(identity, permission, status) : noIdentity(status);
}

export function createGuards({
  access,
  settings,
  topics,
  apiKeys,
  blacklist,
}: AccessServices): Guards<Operations, Callers> {
  const isEnforced = (name: string): boolean =>
    access.enforced && !settings.openTopicPrefixes.some((prefix) => name.startsWith(prefix));

  /** A signature that is wrong or stale is no error: the caller is anonymous. */
  async function signerOf(exchange: Exchange): Promise<string | undefined> {
    // The client signs its own wall clock's date, so this goes by the wall clock too.
    const signature = readSignature(exchange, Date.now());
    if (!signature) return undefined;
    const secret = signature.key === ADMIN_KEY ? settings.adminSecret : (await apiKeys.find(signature.key))?.secret;
    return secret !== undefined && isSignedWith(signature, secret) ? signature.key : undefined;
  }

  const ensurePermitted = async (exchange: Exchange, permission: Permission): Promise<string> =>
    holderOf(permission, await access.identify(exchange));

  async function ensureMayUse(
    exchange: Exchange,
    name: string,
    topic: Topic | undefined,
    action: 'pub' | 'sub',
  ): Promise<void> {
    // Credentials that are sent must be right, even where none are needed.
    const identity = access.enforced ? await access.identify(exchange) : undefined;
    if (isEnforced(name))
      return void holderOf(topic ? permissionToUse(topic, action) : topicPermission(name, action), identity);
    if (!topic || !isOwnedByKey(topic)) return;
    const signer = await signerOf(exchange);
    if (signer !== undefined && [topic.owner, ...topic[action === 'pub' ? 'writers' : 'readers']].includes(signer))
      return;
    throw mustBeSigned(`the owner of ${name} or one of its ${action === 'pub' ? 'producers' : 'consumers'}`);
  }

  async function ensureNotBlacklisted({ clientAddress }: Exchange): Promise<void> {
    if ((await blacklist.addresses()).has(clientAddress)) throw blacklisted(clientAddress);
  }

  async function admitReader(exchange: Exchange, name: string): Promise<Topic> {
    await ensureNotBlacklisted(exchange);
    const topic = await topics.get(name);
    await ensureMayUse(exchange, name, topic, 'sub');
    return topic;
  }

  return {
    async 'topic-writer'({ path, exchange }) {
      await ensureNotBlacklisted(exchange);
      const ensureMayWrite = (topic: Topic | undefined) => ensureMayUse(exchange, path.topic, topic, 'pub');
      await ensureMayWrite(await topics.find(path.topic));
      return { ensureMayWrite, isEnforced: isEnforced(path.topic) };
    },

    async 'topic-reader'({ path, exchange }) {
      const topic = await admitReader(exchange, path.topic);
      async function ensureStillMayRead(): Promise<void> {
        if (keyOfTopic(await admitReader(exchange, topic.name)) !== keyOfTopic(topic)) throw noSuchTopic(topic.name);
      }
      return { topic, ensureStillMayRead };
    },

    async 'topic-viewer'({ path, exchange }) {
      const isChecked = isEnforced(path.topic) || (access.enforced && exchange.header('authorization') !== undefined);
      if (isChecked) await ensurePermitted(exchange, topicPermission(path.topic, 'view'));
      return topics.get(path.topic);
    },

    'topic-lister': async ({ exchange }) => void (access.enforced && (await ensurePermitted(exchange, LIST_TOPICS))),

    async 'topic-owner'({ path, exchange }) {
      if (isEnforced(path.topic)) {
        await ensurePermitted(exchange, factoryPermission(path.topic, 'destroy'));
        return topics.get(path.topic);
      }
      const topic = await topics.get(path.topic);
      if (!isOwnedByKey(topic) || topic.owner === (await signerOf(exchange))) return topic;
      // The original refuses this one operation with 403.
      throw mustBeSigned(`the owner of ${topic.name}`, exchange.operationId === 'grantConsumer' ? 403 : 401);
    },

    async 'topic-operator'({ path, exchange }) {
      ensureHolds(await requireIdentity(access, exchange), areaPermission('topics', actionOf(exchange)));
      return topics.get(path.topic);
    },

    async 'topic-creator'(request) {
      const { topicName } = await request.json();
      return isEnforced(topicName)
        ? ensurePermitted(request.exchange, factoryPermission(topicName, 'create'))
        : signerOf(request.exchange);
    },

    'key-user': ({ exchange }) => admitToArea(access, exchange, 'api-keys'),

    monitor: ({ exchange }) => admitToArea(access, exchange, 'metrics'),

    async 'key-holder'({ path, exchange }) {
      if (path.key === ADMIN_KEY || (await signerOf(exchange)) !== path.key) throw mustBeSigned('that key');
      return path.key;
    },

    async 'admin-key'({ exchange }) {
      if ((await signerOf(exchange)) === ADMIN_KEY) return undefined;
      throw mustBeSigned(`the key named ${ADMIN_KEY}, whose secret is the server's --admin-secret`);
    },
  };
}
