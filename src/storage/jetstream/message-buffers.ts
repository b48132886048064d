import type { NatsConnection } from '@nats-io/transport-node';
import { noteStreamed } from '../../support/garbage.js';

/** What this needs of the client library's parser, which is not part of its interface. */
interface Parser {
  parse(bytes: Uint8Array): void;
  /** The arguments of the message that is being read. */
  ma: { size: number };
  /** What has arrived of a message that did not come in one read. */
  msgBuf?: { length: number; capacity: number; grow(bytes: number): void };
}

/**
 * The library gathers a message in a buffer that it doubles whenever it is full, so 512 KiB take four buffers of nearly
 * 2 MiB in all, and V8 runs full collections to free them. The size is known from the start, so the buffer need only grow once.
 */
export function allocateMessagesWhole(connection: NatsConnection): void {
  const { parser } = (connection as unknown as { protocol: { parser: Parser } }).protocol;
  const parse = parser.parse.bind(parser);
  parser.parse = (bytes) => {
    parse(bytes);
    noteStreamed(bytes.length);
    const { ma, msgBuf } = parser;
    if (msgBuf && msgBuf.capacity < ma.size) msgBuf.grow(ma.size - msgBuf.length);
  };
}
