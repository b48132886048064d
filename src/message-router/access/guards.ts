import type { Operations } from '../../../generated/mr-events/bindings.js';
import type { Guards, Handlers } from '../../http/api.js';
import type { Exchange } from '../../http/exchange.js';
import { blacklisted, mustBeSigned, noSuchTopic } from '../errors.js';
import type { Topic, Topics } from '../topics/topics.js';
import type { ApiKeys } from './api-keys.js';
import type { Blacklist } from './blacklist.js';
import { isSignedWith, readSignature } from './signature.js';

const ADMIN_KEY = 'admin';

export interface Writer {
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
  /** The API key that signed, if any. */
  'topic-creator': string | undefined;
  'key-holder': string;
  'admin-key': undefined;
};

export type SomeHandlers = Partial<Handlers<Operations, Callers>>;

export interface AccessServices {
  topics: Topics;
  apiKeys: ApiKeys;
  blacklist: Blacklist;
  adminSecret: string | undefined;
}

export function createGuards({ topics, apiKeys, blacklist, adminSecret }: AccessServices): Guards<Operations, Callers> {
  /** A signature that is wrong or stale is no error: the caller is anonymous. */
  async function signerOf(exchange: Exchange): Promise<string | undefined> {
    const signature = readSignature(exchange, Date.now());
    if (!signature) return undefined;
    const secret = signature.key === ADMIN_KEY ? adminSecret : (await apiKeys.find(signature.key))?.secret;
    return secret !== undefined && isSignedWith(signature, secret) ? signature.key : undefined;
  }

  async function ensureOnList(exchange: Exchange, topic: Topic, keys: string[], role: string): Promise<void> {
    if (topic.owner === '') return;
    const signer = await signerOf(exchange);
    if (signer === topic.owner || (signer !== undefined && keys.includes(signer))) return;
    throw mustBeSigned(`the owner of ${topic.name} or one of its ${role}`);
  }

  async function ensureNotBlacklisted({ clientAddress }: Exchange): Promise<void> {
    if ((await blacklist.addresses()).has(clientAddress)) throw blacklisted(clientAddress);
  }

  async function admitReader(exchange: Exchange, name: string): Promise<Topic> {
    await ensureNotBlacklisted(exchange);
    const topic = await topics.get(name);
    await ensureOnList(exchange, topic, topic.readers, 'consumers');
    return topic;
  }

  return {
    async 'topic-writer'({ path, exchange }) {
      await ensureNotBlacklisted(exchange);
      const ensureMayWrite = (topic: Topic) => ensureOnList(exchange, topic, topic.writers, 'producers');
      const topic = await topics.find(path.topic);
      if (topic) await ensureMayWrite(topic);
      return { ensureMayWrite };
    },

    async 'topic-reader'({ path, exchange }) {
      const topic = await admitReader(exchange, path.topic);
      async function ensureStillMayRead(): Promise<void> {
        if ((await admitReader(exchange, topic.name)).id !== topic.id) throw noSuchTopic(topic.name);
      }
      return { topic, ensureStillMayRead };
    },

    'topic-viewer': ({ path }) => topics.get(path.topic),

    async 'topic-owner'({ path, exchange }) {
      const topic = await topics.get(path.topic);
      if (topic.owner === '' || topic.owner === (await signerOf(exchange))) return topic;
      // The original refuses this one operation with 403.
      throw mustBeSigned(`the owner of ${topic.name}`, exchange.operationId === 'grantConsumer' ? 403 : 401);
    },

    'topic-creator': ({ exchange }) => signerOf(exchange),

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
