import type { ErrorObject, ValidateFunction } from 'ajv';
import { invalidInput } from './errors.js';
import type { Schema } from './openapi.js';

const PLACES: Record<string, string> = { path: 'Path parameter', query: 'Query parameter', header: 'Header' };

// A NUL or half a surrogate pair would not come back from storage as it went in.
const isStorable = (text: string): boolean => text.isWellFormed() && !text.includes('\0');

function fromText(text: string, type: string | undefined): unknown {
  if (type === 'integer' && /^[+-]?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  if (type === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return text;
}

/**
 * Converts what clients commonly send, ahead of validation: `"5"` and `"true"` where the schema wants an integer or
 * a boolean, and `null` for an absent field. Undeclared fields are dropped.
 */
export function normalize(value: unknown, schema: Schema, name: string): unknown {
  if (typeof value === 'string') {
    if (!isStorable(value)) throw invalidInput(`${name} holds a NUL or an unpaired surrogate.`);
    return fromText(value, schema.type);
  }
  const { items, properties } = schema;
  if (Array.isArray(value)) return items ? value.map((item) => normalize(item, items, name)) : value;
  if (typeof value !== 'object' || value === null || !properties) return value;

  const fields: Record<string, unknown> = {};
  for (const [field, fieldSchema] of Object.entries(properties)) {
    const given = (value as Record<string, unknown>)[field];
    if (given !== undefined && given !== null) fields[field] = normalize(given, fieldSchema, `Field ${field}`);
  }
  return fields;
}

function describeRule({ keyword, params, message }: ErrorObject): string {
  const { type, limit, allowedValues, format } = params as Record<string, string | undefined>;
  if (keyword === 'required') return 'is required';
  if (keyword === 'type') return `must be ${/^[aeiou]/.test(String(type)) ? 'an' : 'a'} ${type}`;
  if (keyword === 'maxLength') return `is over the limit of ${limit} characters`;
  if (keyword === 'maxItems') return `is over the limit of ${limit} items`;
  if ((keyword === 'minLength' || keyword === 'minItems') && Number(limit) === 1) return 'must not be empty';
  if (keyword === 'enum') return `must be one of ${String(allowedValues).replaceAll(',', ', ')}`;
  if (keyword === 'pattern') return `must match ${String(params.pattern)}`;
  if (keyword === 'format') return `is not a valid ${format}`;
  return message ?? 'is not valid';
}

function describe(error: ErrorObject): string {
  const steps = error.instancePath.split('/').slice(1);
  if (error.keyword === 'required') steps.push(String(error.params.missingProperty));
  const [place = '', ...path] = steps;
  const name = path.join('.').replace(/\.(\d+)\b/g, '[$1]');
  const subject = path.length === 0 ? 'The body' : `${PLACES[place] ?? 'Field'} ${name}`;
  return `${place === 'header' ? `Header ${name.toUpperCase()}` : subject} ${describeRule(error)}.`;
}

/** The message names the field and the rule, and never quotes the value, which may be a password. */
export function ensureValid(validate: ValidateFunction, request: object): void {
  if (!validate(request)) throw invalidInput((validate.errors ?? []).map(describe).join(' '));
}
