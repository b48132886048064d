import { randomBytes } from 'node:crypto';
import { createFeed, PUBLISHER } from '../support/data-router.js';
import { basic } from '../support/http.js';
import { afterSeconds, createClient, repeat, secondsOf, startPeer } from './measuring.js';

export const SMALL = randomBytes(16 * 1024);
export const LARGE = randomBytes(8 * 2 ** 20);
const HEADERS = { Authorization: basic(...PUBLISHER), 'Content-Type': 'application/octet-stream' };

/** One client and one receiver, with files sent between them directly or through a feed. */
export async function fileLoads(owner) {
  const client = createClient(owner);
  const receiver = await startPeer(owner, 'receiver');
  const received = (bytes) => client('GET', `${receiver}/${bytes}`);
  let fileNumber = 0;

  return {
    receiver,
    received,
    direct: { url: receiver, copies: 1 },

    async feedOn(server, copies, fields) {
      const feed = await createFeed(server, fields);
      for (let copy = 0; copy < copies; copy++) await feed.subscribe(`${receiver}/${copy}`, fields);
      return { url: `${server.url}/publish/${feed.id}`, copies, feed };
    },

    put: ({ url, headers }, body) => client('PUT', `${url}/file-${fileNumber++}`, { ...HEADERS, ...headers }, body),

    /** Files a second, counted until the last copy has arrived. */
    async rate(target, seconds, body = SMALL, concurrency = 32) {
      let count;
      const elapsed = await secondsOf(async () => {
        count = await repeat(concurrency, afterSeconds(seconds), () => this.put(target, body));
        await received(count * body.length * target.copies);
      });
      return count / elapsed;
    },
  };
}
