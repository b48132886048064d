import { createCipheriv, hash } from 'node:crypto';

/** The same seed gives the same sequence. */
export function seededRandom(seed) {
  const stream = createCipheriv('aes-256-ctr', hash('sha256', String(seed), 'buffer'), Buffer.alloc(16));
  const bytes = (count) => stream.update(Buffer.alloc(count));
  const below = (limit) => bytes(4).readUInt32BE() % limit;
  return { bytes, below, pick: (choices) => choices[below(choices.length)] };
}
