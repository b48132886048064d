import { X509Certificate } from 'node:crypto';
import { parsePermission } from '../aaf/rules/names.js';
import type { Permission } from '../http/access.js';
import { readKeyStore } from '../http/key-stores.js';
import { errorMessage, UsageError } from '../support/errors.js';
import { parseNetwork, type Network } from '../support/networks.js';
import { MAX_TIMER_MS, parseDurationMs, parseSizeBytes } from '../support/units.js';

/** A kind of option value. `parse` answers with nothing, or throws, if the text is not one. */
export interface OptionType<Value> {
  placeholder: string;
  expected: string;
  /** A bad value is not repeated in the message. */
  isSecret?: boolean;
  parse(text: string): Value | undefined;
}

const within = (value: number | undefined, lowest: number, highest: number): number | undefined =>
  value !== undefined && value >= lowest && value <= highest ? value : undefined;

export const text = (placeholder: string, pattern = /\S/, expected = 'some text'): OptionType<string> => ({
  placeholder,
  expected,
  parse: (value) => (pattern.test(value) ? value : undefined),
});

export const word = text('NAME', /^[\w.-]{1,64}$/, 'up to 64 letters, digits, dots, hyphens and underscores');

export const integer = (lowest: number, highest: number): OptionType<number> => ({
  placeholder: 'N',
  expected: `a whole number from ${lowest} to ${highest}`,
  parse: (value) => within(/^\d+$/.test(value) ? Number(value) : undefined, lowest, highest),
});

export const oneOf = <const Choice extends string>(choices: readonly Choice[]): OptionType<Choice> => ({
  placeholder: choices.join('|'),
  expected: `one of: ${choices.join(', ')}`,
  parse: (value) => choices.find((choice) => choice === value),
});

export const duration: OptionType<number> = {
  placeholder: 'DURATION',
  expected: 'a duration above zero, such as 200ms, 10s, 5m, 24h or 7d',
  parse: (value) => within(parseDurationMs(value), 1, Infinity),
};

/** A duration that one timer has to cover, with room for another to be added to it. */
export const timeout: OptionType<number> = {
  placeholder: 'DURATION',
  expected: 'a duration from 1ms to 12d, such as 200ms, 10s or 5m',
  parse: (value) => within(parseDurationMs(value), 1, MAX_TIMER_MS / 2),
};

export const size = (lowest = '0', highest?: string): OptionType<number> => ({
  placeholder: 'SIZE',
  expected: highest ? `a size from ${lowest} to ${highest}` : 'a size such as 512KiB, 16MiB or 2GiB',
  parse: (value) =>
    within(parseSizeBytes(value), parseSizeBytes(lowest) ?? 0, parseSizeBytes(highest ?? '') ?? Infinity),
});

export const network: OptionType<Network> = {
  placeholder: 'CIDR',
  expected: 'an IP address or a CIDR block such as 10.0.0.0/8',
  parse: parseNetwork,
};

export const baseUrl: OptionType<string> = {
  placeholder: 'URL',
  expected: 'an http or https URL without credentials or a query',
  parse: (value) =>
    /^https?:\/\/[^@?#]+$/i.test(value) && URL.canParse(value) ? new URL(value).href.replace(/\/+$/, '') : undefined,
};

export const secretUrl = (...schemes: string[]): OptionType<string> => ({
  placeholder: 'URL',
  expected: `a URL that starts with ${schemes[0]}://`,
  isSecret: true,
  parse: (value) =>
    URL.canParse(value) && schemes.some((scheme) => value.startsWith(`${scheme}://`)) ? value : undefined,
});

export const certificateFile: OptionType<string> = {
  placeholder: 'FILE',
  expected: 'a file of PEM certificates',
  parse: (path) =>
    readKeyStore(path)
      .certificates.map((pem) => new X509Certificate(pem).toString())
      .join('') || undefined,
};

export const permission: OptionType<Permission> = {
  placeholder: 'PERM',
  expected: 'type|instance|action',
  parse: parsePermission,
};

export const loginAlias: OptionType<readonly [string, string]> = {
  placeholder: 'NAME=MODULE',
  expected: 'a name, =, and aaf, pam or ldap',
  parse(value) {
    const [, alias, module] = /^([\w.-]{1,64})=(aaf|pam|ldap)$/.exec(value) ?? [];
    return alias && module ? [alias, module] : undefined;
  },
};

/** Distinguished names hold commas, so colons go between them, as in CADI. */
export const issuerList: OptionType<string[]> = {
  placeholder: 'NAMES',
  expected: 'distinguished names with colons between, such as "CN=ca, O=Example"',
  parse: (value) => (value.split(':').every((name) => name.includes('=')) ? value.split(':') : undefined),
};

export function parseOption<Value>(type: OptionType<Value>, source: string, given: string): Value {
  let cause = '';
  try {
    const value = type.parse(given);
    if (value !== undefined) return value;
  } catch (error) {
    cause = ` (${errorMessage(error)})`;
  }
  throw new UsageError(
    `${source} must be ${type.expected}${type.isSecret ? '' : `, not ${JSON.stringify(given)}`}${cause}.`,
  );
}
