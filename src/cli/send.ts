import type { Command } from 'commander';
import type { Client } from '../client/index.js';
import { byteOrderMarkOf } from '../http/text.js';
import { errorCode, UsageError } from '../support/errors.js';
import { countText } from '../support/wording.js';
import { note, noteRetry } from './output.js';
import { remote } from './remote.js';

/** Yields the complete lines after each chunk of input, so that events from a slow pipe are sent without delay. */
async function* linesOf(input: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = '';
  try {
    for await (const chunk of input) {
      const unmarked = chunk[0] === 0 ? 'utf-16be' : chunk[1] === 0 ? 'utf-16le' : 'utf-8';
      decoder ??= new TextDecoder(byteOrderMarkOf(chunk)?.charset ?? unmarked, { fatal: true });
      const lines = (rest + decoder.decode(chunk, { stream: true })).split(/[\r\n]/);
      rest = lines.pop() ?? '';
      yield lines;
    }
    yield [rest + (decoder?.decode() ?? '')];
  } catch (error) {
    if (!errorCode(error)?.startsWith('ERR_ENCODING')) throw error;
    throw new UsageError(
      `Standard input is not valid ${(decoder?.encoding ?? 'utf-8').toUpperCase()}. Convert it to UTF-8.`,
    );
  }
}

async function send(client: Client, [topic, given]: [string, string[]], { key }: { key?: string }) {
  let count = 0;
  try {
    for await (const lines of given.length > 0 ? [given] : linesOf(process.stdin)) {
      const events = lines.filter((line) => line !== '');
      if (events.length > 0) await client.messageRouter.events.send({ topic, events, key, onRetry: noteRetry });
      count += events.length;
    }
  } catch (error) {
    if (count > 0) note(`The first ${countText(count, 'event')} had been sent.`);
    throw error;
  }
  return { json: { count }, text: `Sent ${countText(count, 'event')}.` };
}

export const sendCommand = (): Command =>
  remote(
    'send <TOPIC> [EVENT...]',
    'Publish each argument as an event, or else each line of standard input.',
    send,
  ).option('--key <KEY>', 'Events with one key stay in order.');
