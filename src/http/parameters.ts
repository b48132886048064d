import type { ValidateFunction } from 'ajv';
import type { Exchange } from './exchange.js';
import type { Parameter } from './openapi.js';
import { formDecode, percentDecode, splitQuery } from './query.js';
import { decodeHeader } from './text.js';
import { ensureValid, normalize } from './validation.js';

type Values = Record<string, unknown>;

export type RawPathParameters = Record<string, string | undefined>;

export type ReadParameters = (
  exchange: Exchange,
  rawPath: RawPathParameters,
) => { path: Values; query: Values; header: Values };

/** Makes the function that picks an operation's declared parameters out of a request, typed and validated. */
export function bindParameters(parameters: readonly Parameter[], validate: ValidateFunction): ReadParameters {
  const declared = (place: Parameter['in'], label: string) =>
    parameters
      .filter((parameter) => parameter.in === place)
      .map(({ name, schema, 'x-aliases': aliases = [], 'x-lenient': lenient, allowEmptyValue }) => ({
        flagWithoutValue: allowEmptyValue && new RegExp(`(^|&)${name}=?(&|$)`, 'i'),
        name,
        schema,
        lenient,
        subject: `${label} ${name}`,
        key: name.toLowerCase(),
        aliases: aliases.map((alias) => alias.toLowerCase()),
      }));
  const inPath = declared('path', 'Path parameter');
  const inQuery = declared('query', 'Query parameter');
  const inHeaders = declared('header', 'Header');

  function readQuery(rawQuery: string): Values {
    const query: Values = {};
    if (rawQuery === '' || inQuery.length === 0) return query;
    const given = splitQuery(rawQuery);
    for (const { name, key, schema, subject, lenient, flagWithoutValue } of inQuery) {
      const texts =
        flagWithoutValue && flagWithoutValue.test(rawQuery)
          ? ['true']
          : given.get(key)?.map((raw) => formDecode(raw, subject));
      if (!texts) continue;
      const value = normalize(schema.type === 'array' ? texts : texts.at(-1), schema, subject);
      if (!lenient || typeof value !== 'string') query[name] = value;
    }
    return query;
  }

  return (exchange, rawPath) => {
    const path: Values = {};
    for (const { name, schema, subject } of inPath) {
      path[name] = normalize(percentDecode(rawPath[name] ?? '', subject), schema, subject);
    }
    const header: Values = {};
    for (const { key, aliases, schema, subject } of inHeaders) {
      let value = exchange.header(key);
      for (const alias of aliases) value ??= exchange.header(alias);
      if (value !== undefined) header[key] = normalize(decodeHeader(value), schema, subject);
    }
    const values = { path, query: readQuery(exchange.rawQuery), header };
    ensureValid(validate, values);
    return values;
  };
}
