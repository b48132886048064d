import assert from 'node:assert/strict';
import { buffer } from 'node:stream/consumers';
import { send, serve } from './http.js';
import { createTopic, readV1, Topic } from './message-router.js';
import { createPush } from './push.js';
import { ADMIN } from './server.js';

const PATIENCE_MS = 120_000;

export const createMirror = (caller, topic, url, fields) =>
  createPush(caller, { topic: topic.name, url, format: 'mirror', from: 'start', ...fields });

/** Mirrors the topic to another server. Resolves to a function that checks that each event is there once, in order. */
export async function mirrorWithCheck(root, name, target) {
  const [source, copy] = [new Topic(root, name), await createTopic(target.as({ auth: ADMIN }), {}, name)];
  const mirror = await createMirror(root, source, target.url);
  return async () => {
    await mirror.reaches({ waiting: 0, deadLetters: 0, lost: 0 }, PATIENCE_MS);
    const textsIn = async (topic) => (await readV1(topic)).map(({ text }) => text);
    assert.deepEqual(await textsIn(copy), await textsIn(source));
  };
}

/**
 * A proxy in front of `target`, whose `url` may change. `fate` is asked for each request, and may be replaced. It returns
 * 'pass', 'lose request' or 'lose reply'.
 */
export async function startLossyProxy(owner, target, fate = () => 'pass') {
  const proxy = { target, fate, lostReplies: 0 };
  async function forward(req, res) {
    const body = await buffer(req);
    const chosen = proxy.fate(req);
    if (chosen === 'lose request') return res.destroy();
    const reply = await send(proxy.target.url, req.method, req.url, { headers: req.headers, body });
    if (chosen === 'pass' || reply.status !== 200) return res.writeHead(reply.status).end(reply.text);
    proxy.lostReplies++;
    return res.destroy();
  }
  return Object.assign(proxy, await serve(owner, (req, res) => forward(req, res).catch(() => res.destroy())));
}
