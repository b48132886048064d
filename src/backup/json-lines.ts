import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';

/** Lists that grow with the data are kept in files, with one JSON value on each line. */
export const toJsonLine = (value: object): string => `${JSON.stringify(value)}\n`;

export async function* fromJsonLines<Value>(bytes: AsyncIterable<Buffer>): AsyncGenerator<Value> {
  const input = Readable.from(bytes, { objectMode: false });
  for await (const line of createInterface({ input })) yield JSON.parse(line) as Value;
}
