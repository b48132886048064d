const MAX_SPARE_BUFFERS = 16;

/**
 * Cuts uploads into pieces, in buffers that are used again. A piece lives until NATS has acknowledged it, which is long
 * enough that only a full collection would free it.
 */
export class PieceBuffers {
  readonly #spare: Buffer[] = [];

  /** Every piece but the last has `size` bytes. */
  async *cut(size: number, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let piece: Buffer | undefined;
    let filled = 0;
    for await (const chunk of chunks) {
      for (let copied = 0; copied < chunk.length;) {
        piece ??= this.#take(size);
        const count = chunk.copy(piece, filled, copied);
        copied += count;
        filled += count;
        if (filled < size) continue;
        yield piece;
        piece = undefined;
        filled = 0;
      }
    }
    if (piece) yield piece.subarray(0, filled);
  }

  /** For a piece that nothing will read again. */
  giveBack(piece: Buffer): void {
    if (this.#spare.length < MAX_SPARE_BUFFERS) this.#spare.push(Buffer.from(piece.buffer));
  }

  #take(size: number): Buffer {
    const spare = this.#spare.pop();
    // The size follows the limit of the NATS server, which may be another after a reconnection.
    return spare?.length === size ? spare : Buffer.allocUnsafeSlow(size);
  }
}
