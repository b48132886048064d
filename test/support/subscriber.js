import { buffer } from 'node:stream/consumers';
import { serve } from './http.js';
import { eventually } from './waiting.js';

/**
 * A subscriber that records what it is sent. `answer` is a status, or a function from the request to a status or to
 * `{ status, headers }`. It may be changed at any time.
 */
export async function startSubscriber(owner, answer = 204, options = {}) {
  const subscriber = {
    answer,
    requests: [],
    get accepted() {
      return this.requests.filter(({ status }) => status >= 200 && status < 300);
    },
    async waitForRequests(count) {
      await eventually(() => this.requests.length >= count);
      return this.requests;
    },
    async waitForAccepted(count) {
      await eventually(() => this.accepted.length >= count);
      return this.accepted;
    },
    waitForFile(name) {
      return eventually(() => this.accepted.find((request) => request.name === name));
    },
  };

  async function handle(req, res) {
    const body = await buffer(req).catch(() => undefined);
    if (!body) return;
    const { method, url: path, headers } = req;
    const name = path.split('?')[0].split('/').at(-1);
    const request = { method, path, name, headers, body, publishId: headers['x-dmaap-dr-publish-id'], at: Date.now() };
    subscriber.requests.push(request);
    const reply = typeof subscriber.answer === 'function' ? await subscriber.answer(request, res) : subscriber.answer;
    if (reply === undefined) return;
    request.status = reply.status ?? reply;
    res.writeHead(request.status, reply.headers).end();
  }

  return Object.assign(subscriber, await serve(owner, handle, options));
}
