import { randomBytes } from 'node:crypto';
import { startServer } from '../../support/server.js';
import { fileLoads } from '../file-loads.js';
import { memoryOf } from '../measuring.js';

const [BLOCK, BLOCKS] = [randomBytes(2 ** 20), 2048];

export async function run({ owner, report }) {
  const [server, loads] = [await startServer(owner), await fileLoads(owner)];
  const { feed } = await loads.feedOn(server, 2);
  await feed.publish('huge', Array(BLOCKS).fill(BLOCK));
  await loads.received(2 * BLOCKS * BLOCK.length);
  report.value('One 2 GiB file to 2 subscribers, highest memory', memoryOf(server.process), 'MB', { atMost: 250 });
}
