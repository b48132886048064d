import { setImmediate as nextTurn } from 'node:timers/promises';
import { chunksOf } from '../../support/collections.js';
import type { Append, Appended } from './appender.js';
import type { ChunkStreams } from './chunk-streams.js';
import { joinChunks, type Chunk } from './chunks.js';

const CHUNKS_AT_A_TIME = 16;

interface Gathering {
  chunks: Chunk[];
  appended: Promise<Appended>;
}

/** Puts the bytes into JetStream before their rows are committed. Appends to a topic that wait together share messages. */
export function placingAppender(
  streams: ChunkStreams,
  commit: (append: Append) => Promise<Appended>,
): (append: Append) => Promise<Appended> {
  const gathering = new Map<number, Gathering>();
  const placing = new Map<number, Promise<unknown>>();

  async function place(topicId: number, chunks: readonly Chunk[]): Promise<Append['chunks']> {
    const placed = [];
    for (const some of chunksOf(joinChunks(chunks), CHUNKS_AT_A_TIME)) {
      placed.push(
        ...(await Promise.all(
          some.map(async (chunk) => ({ ...chunk, placed: await streams.put(topicId, chunk.bytes) })),
        )),
      );
    }
    return placed;
  }

  async function appendGathered(topicId: number, chunks: Chunk[]): Promise<Appended> {
    await (placing.get(topicId) ?? nextTurn());
    gathering.delete(topicId);
    const placed = place(topicId, chunks);
    placing.set(
      topicId,
      placed.catch(() => undefined).then(() => placing.delete(topicId)),
    );
    return commit({ topicId, chunks: await placed, idempotency: undefined });
  }

  return async (append) => {
    const { topicId, chunks, idempotency } = append;
    // It may turn out to be a repeat, and must then be dropped alone.
    if (idempotency) return commit({ ...append, chunks: await place(topicId, chunks) });
    const open = gathering.get(topicId);
    if (open) {
      open.chunks.push(...chunks);
      return { ...(await open.appended), announces: false };
    }
    const gathered = [...chunks];
    const appended = appendGathered(topicId, gathered);
    gathering.set(topicId, { chunks: gathered, appended });
    return appended;
  };
}
