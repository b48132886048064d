import type { Command } from 'commander';
import { TrunklineError, type Client, type MrEventsSchemas } from '../client/index.js';
import { countText } from '../support/wording.js';
import { listAll, remote } from './remote.js';
import { table } from './tables.js';

type Operation = 'find' | 'skip';
type Loss = MrEventsSchemas['LostEvents']['lost'][number] & { topic: string };

/** Each call searches only a part of the topic, so one range of lost events may span two calls. */
async function lossesOf(client: Client, operation: Operation, topic: string): Promise<Loss[]> {
  const losses: Loss[] = [];
  for (let from: number | undefined = 0; from !== undefined;) {
    const page: MrEventsSchemas['LostEvents'] = (
      await client.messageRouter.lostEvents[operation]({ path: { topic }, query: { from } })
    ).data;
    for (const range of page.lost) {
      const last = losses.at(-1);
      if (last?.endOffset === range.startOffset) last.endOffset = range.endOffset;
      else losses.push({ topic, ...range });
    }
    from = page.next;
  }
  return losses;
}

async function lossesOfAll(client: Client, operation: Operation): Promise<Loss[]> {
  const losses: Loss[] = [];
  for (const { name } of await listAll((after) => client.topics.list({ query: { after } }))) {
    try {
      losses.push(...(await lossesOf(client, operation, name)));
    } catch (error) {
      // A topic may be deleted while those before it are searched.
      if (!(error instanceof TrunklineError && error.status === 404)) throw error;
    }
  }
  return losses;
}

function command(name: string, description: string, operation: Operation, conclude: (events: string) => string) {
  return remote(`${name} [TOPIC]`, description, async (client, [topic]: [string?]) => {
    const losses = await (topic === undefined ? lossesOfAll(client, operation) : lossesOf(client, operation, topic));
    const count = losses.reduce((sum, { startOffset, endOffset }) => sum + endOffset - startOffset, 0);
    const ranges = table(
      losses,
      (loss) => ({ topic: loss.topic, 'first offset': loss.startOffset, 'last offset': loss.endOffset - 1 }),
      'No events are lost.',
    );
    return { json: losses, text: count === 0 ? ranges : `${ranges}\n${conclude(countText(count, 'event'))}` };
  });
}

export const lostEventCommands = (): Command[] => [
  command(
    'lost',
    'List the offsets that JetStream has lost, of one topic or of all.',
    'find',
    (events) => `JetStream has lost ${events}. "trunkline topic skip-lost" lets readers go on.`,
  ),
  command(
    'skip-lost',
    'Give up the events that JetStream has lost, of one topic or of all, so that readers go on.',
    'skip',
    (events) => `Skipped ${events}.`,
  ),
];
