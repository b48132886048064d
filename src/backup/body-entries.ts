import type { Readable } from 'node:stream';
import type { Knex } from 'knex';
import { BodyMissing, type BodyStore } from '../storage/body-store.js';
import { MIB } from '../support/units.js';
import { BODY_PREFIX, type Entry } from './archive.js';
import type { LeftOut } from './left-out.js';
import { filesWithBodies } from './store/bodies.js';

/** An entry's size is sent before its content. So a body that turns out damaged is filled up, and reported afterwards. */
async function* exactly(size: number, body: Readable, onDamaged: () => Promise<void>): AsyncGenerator<Buffer> {
  let read = 0;
  try {
    for await (const chunk of body as AsyncIterable<Buffer>) {
      if (read < size) yield chunk.subarray(0, size - read);
      read += chunk.length;
    }
  } catch (error) {
    if (!(error instanceof BodyMissing)) throw error;
  }
  if (read !== size) await onDamaged();
  for (; read < size; read += MIB) yield Buffer.alloc(Math.min(MIB, size - read));
}

/** The large bodies that the copied rows name. One that the store has lost is left out. */
export async function* bodyEntries(copy: Knex, bodies: BodyStore, leftOut: LeftOut): AsyncGenerator<Entry> {
  for await (const file of filesWithBodies(copy)) {
    const { body_key: bodyKey, size } = file;
    const what = `The body of ${file.encoded_name} (feed ${file.feed_id}, publish id ${file.publish_id}) is lost, and is not in the backup.`;
    const noteLost = (): Promise<void> => leftOut.add({ what, fileId: file.id });
    const body = await bodies.open(bodyKey).catch((error: unknown) => {
      if (!(error instanceof BodyMissing)) throw error;
    });
    if (!body) {
      await noteLost();
      continue;
    }
    try {
      yield { name: BODY_PREFIX + bodyKey, size, content: exactly(size, body, noteLost) };
    } finally {
      body.destroy();
    }
  }
}
