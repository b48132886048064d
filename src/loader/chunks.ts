import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CodeCache } from './code-cache.js';

/** What scripts/bundle/chunks.js makes of a chunk. */
type Chunk = (
  module: { exports: unknown },
  require: (name: string) => unknown,
  importLater: (name: string) => Promise<unknown>,
  chunkUrl: string,
) => void;

/** The server imports these, and most servers never call them. */
export const LOADED_AT_FIRST_USE = ['yaml', 're2js', '@rgrove/parse-xml', 'tar-stream'];

const isChunk = (name: string): boolean => name.startsWith('./');

function atFirstUse(load: () => unknown): object {
  let library: object | undefined;
  return new Proxy({}, { get: (_target, name): unknown => Reflect.get((library ??= load() as object), name) });
}

/** Runs the files of the bundle, each once. Libraries that are not in the bundle are left to Node.js. */
export class Chunks {
  readonly #modules = new Map<string, { exports: unknown }>();
  readonly #requireLibrary: (name: string) => unknown;

  constructor(
    private readonly directory: string,
    private readonly cache: CodeCache,
  ) {
    this.#requireLibrary = createRequire(join(directory, 'main.js'));
  }

  /** Runs a chunk and those that it imports, and returns its exports. */
  load(name: string): unknown {
    const exported = this.#run(name);
    this.cache.save();
    return exported;
  }

  #run(name: string): unknown {
    const loaded = this.#modules.get(name);
    if (loaded) return loaded.exports;
    const path = join(this.directory, name);
    const chunk = this.cache.compile(path).runInThisContext() as Chunk;
    const module = { exports: {} };
    chunk(module, this.#require, this.#importLater, pathToFileURL(path).href);
    this.#modules.set(name, module);
    return module.exports;
  }

  readonly #require = (name: string): unknown => {
    if (isChunk(name)) return this.#run(name);
    if (LOADED_AT_FIRST_USE.includes(name)) return atFirstUse(() => this.#requireLibrary(name));
    return this.#requireLibrary(name);
  };

  readonly #importLater = (name: string): Promise<unknown> =>
    isChunk(name) ? Promise.resolve().then(() => this.load(name)) : import(name);
}
