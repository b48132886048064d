import { existsSync } from 'node:fs';
import { parse } from 'dot-properties';
import { readTextFile } from '../../http/text-files.js';
import { errorMessage, UsageError } from '../../support/errors.js';
import type { Logger } from '../../support/logger.js';
import { hostInUrl } from '../../support/networks.js';
import { MAX_TIMER_MS } from '../../support/units.js';
import { decryptCadi, deobfuscate } from './passwords.js';

/** Java passes over a line that has nothing else. The library would take a comment after it for a key. */
const LONE_BACKSLASH = /(?<=^|\n)[ \t\f]*\\\n/g;

/** A Java properties file, read with errors that name the file and the key. */
export class Properties {
  readonly #values: Map<string, unknown>;

  constructor(
    readonly path: string,
    { mayBeMissing = false, logger }: { mayBeMissing?: boolean; logger?: Pick<Logger, 'warn'> } = {},
  ) {
    // Java reads these as Latin-1. Without a logger to say so, such a file is refused.
    const onLatin1 = logger && ((warning: string) => logger.warn(warning));
    const text = mayBeMissing && !existsSync(path) ? '' : readTextFile(path, { onLatin1 });
    this.#values = new Map(Object.entries(parse(text.replace(LONE_BACKSLASH, ''))));
  }

  refuse(key: string, problem: string): UsageError {
    return new UsageError(`${this.path}: ${key} ${problem}.`);
  }

  optional(key: string): string | undefined {
    const value = this.#values.get(key);
    return (typeof value === 'string' && value.trim()) || undefined;
  }

  text(key: string, pattern = /./, expected = 'some text', fallback?: string): string {
    const value = this.optional(key) ?? fallback;
    if (value === undefined) throw this.refuse(key, 'is missing');
    if (!pattern.test(value)) throw this.refuse(key, `must be ${expected}, not ${JSON.stringify(value)}`);
    return value;
  }

  integer(key: string, highest = MAX_TIMER_MS, fallback?: number): number {
    const value = Number(this.text(key, /^\d+$/, 'a whole number', fallback?.toString()));
    if (value > highest) throw this.refuse(key, `must be at most ${highest}`);
    return value;
  }

  /** From the keys `<prefix>.protocol`, `.host` and `.port`. */
  origin(prefix: string): string {
    const protocol = this.text(`${prefix}.protocol`, /^https?$/i, 'http or https');
    const host = this.text(`${prefix}.host`, /^([\w.-]+|[\da-f:]+)$/i, 'a host name or an address');
    const origin = `${protocol}://${hostInUrl(host)}:${this.integer(`${prefix}.port`, 65_535)}`;
    if (!URL.canParse(origin)) throw this.refuse(`${prefix}.host`, 'is not a host name or an address');
    return new URL(origin).origin;
  }

  get transactionHeader(): string {
    return this.text('transactionid.header.name', /^[\w-]+$/, 'a header name', 'X-TransactionId');
  }

  password(key: string): string | undefined {
    const value = this.optional(key);
    if (!value?.startsWith('enc:')) return value && deobfuscate(value);
    const keyFileText = readTextFile(this.text('cadi_keyfile'));
    try {
      return decryptCadi(value.slice('enc:'.length), keyFileText);
    } catch (error) {
      throw this.refuse(key, `cannot be decrypted: ${errorMessage(error)}`);
    }
  }
}
