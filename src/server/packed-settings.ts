// Settings on their way to a worker. It gets what the primary read at the start, so that a replacement does not differ
// from the others when a file has changed since, and a secret may come from a pipe.
import { present } from '../support/collections.js';
import type { Given, OptionSpec } from './options.js';
import { SETTINGS, type Settings } from './setting-specs.js';

export interface PackedSettings {
  values: Partial<Settings>;
  /** The text of the values that cannot be sent, such as functions. The worker parses it again. */
  texts: Record<string, Given>;
}

const SPECS: Record<string, OptionSpec<unknown>> = SETTINGS;

/** Functions and the instances of most classes would not arrive as they are. */
function canBeSent(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || Buffer.isBuffer(value)) return typeof value !== 'function';
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return isPlain && Object.values(value).every(canBeSent);
}

/** `given` is by the options' names. */
export function packSettings(settings: Settings, given: ReadonlyMap<string, Given>): PackedSettings {
  const entries = Object.entries(settings);
  const unsendable = entries.filter(([, value]) => !canBeSent(value));
  return {
    values: Object.fromEntries(entries.filter((entry) => !unsendable.includes(entry))),
    texts: Object.fromEntries(unsendable.map(([key]) => [key, present(given.get(present(SPECS[key]).name))])),
  };
}

export function unpackSettings({ values, texts }: PackedSettings): Settings {
  const parsed = Object.entries(texts).map(([key, text]) => [key, present(SPECS[key]).read(text.source, text.values)]);
  return { ...values, ...Object.fromEntries(parsed) } as Settings;
}
