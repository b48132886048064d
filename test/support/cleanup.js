import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const stacks = new WeakMap();

/**
 * Runs `undo` when `owner` ends, the latest first. An owner is anything with `after`: a test's context, or the
 * `node:test` module for what a whole file shares.
 */
export function onEnd(owner, undo) {
  if (!stacks.has(owner)) {
    const stack = [];
    stacks.set(owner, stack);
    owner.after(async () => {
      const failures = [];
      while (stack.length > 0)
        await Promise.resolve()
          .then(stack.pop())
          .catch((error) => failures.push(error));
      if (failures.length > 0) throw failures[0];
    });
  }
  stacks.get(owner).push(undo);
}

/** Gives `work` an owner, outside a test. */
export async function withOwner(work) {
  const hooks = [];
  try {
    return await work({ after: (hook) => hooks.push(hook) });
  } finally {
    for (const hook of hooks) await hook();
  }
}

export function temporaryDirectory(owner) {
  const directory = mkdtempSync(join(tmpdir(), 'trunkline-'));
  onEnd(owner, () => rmSync(directory, { recursive: true, force: true, maxRetries: 3 }));
  return directory;
}

/** A temporary directory with these files in it. One whose content is undefined is left out. */
export function directoryWith(owner, files) {
  const directory = temporaryDirectory(owner);
  for (const [name, content] of Object.entries(files).filter(([, given]) => given !== undefined)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), content);
  }
  return directory;
}
