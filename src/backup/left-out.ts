import { appendFile } from 'node:fs/promises';
import { fromJsonLines, toJsonLine } from './json-lines.js';

/** The archive's list of what its rows name but it does not hold. Only an archive that lacks something has it. */
export const LEFT_OUT_FILE = 'left-out.jsonl';

const MAX_SHOWN = 20;

export interface Omission {
  /** A sentence for the operator. */
  what: string;
  /** If the archive has an entry for this file's body, it is damaged, and must not be restored. */
  fileId?: number;
}

export class LeftOut {
  count = 0;

  constructor(readonly path: string) {}

  async add(omission: Omission): Promise<void> {
    this.count++;
    await appendFile(this.path, toJsonLine(omission), { mode: 0o600 });
  }
}

/** The lines that a command shows of the list. */
export async function summarizeLeftOut(list: AsyncIterable<Buffer>): Promise<string[]> {
  const lines = [];
  let count = 0;
  for await (const { what } of fromJsonLines<Omission>(list)) if (++count <= MAX_SHOWN) lines.push(what);
  if (count > MAX_SHOWN) lines.push(`${count - MAX_SHOWN} more are listed in the archive's ${LEFT_OUT_FILE}.`);
  return lines;
}
