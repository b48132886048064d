import { invalidInput } from '../../http/errors.js';
import { isObject, memberOf, rewrite, type JsonObject } from '../json.js';

/** A node in which each `concat` and `get_attribute` has been replaced by its text. */
export type Evaluated<Node> = {
  [Field in keyof Node]: JsonObject extends Node[Field] ? Exclude<Node[Field], object> : Node[Field];
};

const MAX_EVALUATED_CHARACTERS = 4_000_000;

const argumentsOf = (value: unknown, name: string): unknown[] | undefined => {
  const given = isObject(value) && Object.keys(value).length === 1 ? value[name] : undefined;
  return Array.isArray(given) ? given : undefined;
};

function asText(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (typeof value !== 'string' || value.includes('\0'))
    throw invalidInput('It has a list, a mapping or nothing where text is needed.');
  return value;
}

/** Evaluates `concat` and `get_attribute`. */
export class Evaluator {
  #characters = 0;

  constructor(private readonly attributesOf: (node: string) => Promise<JsonObject>) {}

  value(expression: unknown): Promise<unknown> {
    return rewrite(expression, (part) => {
      const pieces = argumentsOf(part, 'concat');
      const path = argumentsOf(part, 'get_attribute');
      if (pieces) return this.value(pieces).then((values) => (values as unknown[]).map(asText).join(''));
      return path && this.#attribute(path);
    });
  }

  async texts<Node extends object>(node: Node): Promise<Evaluated<Node>> {
    const entries = [];
    for (const [field, given] of Object.entries(node))
      entries.push([field, isObject(given) ? asText(await this.value(given)) : given]);
    return Object.fromEntries(entries) as Evaluated<Node>;
  }

  async #attribute(path: unknown[]): Promise<unknown> {
    const [node = '', ...keys] = ((await this.value(path)) as unknown[]).map(asText);
    const attributes = await this.attributesOf(node);
    const value = keys.reduce<unknown>(memberOf, attributes);
    if (value === undefined)
      throw invalidInput(
        `Node ${node} has no attribute ${keys.join('.')}. It has: ${Object.keys(attributes).join(', ')}.`,
      );
    // Attributes can include one another, so a small blueprint could otherwise grow exponentially.
    if ((this.#characters += JSON.stringify(value).length) > MAX_EVALUATED_CHARACTERS)
      throw invalidInput('Its attributes are too large.');
    return value;
  }
}
