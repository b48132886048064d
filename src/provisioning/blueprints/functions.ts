import type { Schemas } from '../../../generated/operations/bindings.js';
import { asTyped } from '../documents/parse.js';
import type { Value } from '../documents/value.js';

const MAX_RESOLVED_SIZE = 4_000_000;

export interface GivenInputs {
  fromFiles: Map<string, Value>;
  fromCommandLine: Map<string, Value>;
  env: NodeJS.ProcessEnv;
}

function callOf({ content }: Value): [name: string, argument: Value] | undefined {
  const [only] = content instanceof Map && content.size === 1 ? content : [];
  return only && /^(get_(input|secret|attribute|property)|concat)$/.test(only[0]) ? only : undefined;
}

/** Text, or a call that only the server can evaluate. */
export const textOrCall = (value: Value): Schemas['Text'] | undefined =>
  callOf(value) ? (value.plain() as Schemas['Text']) : value.text();

const sizeOf = ({ content }: Value): number =>
  typeof content === 'object' && content
    ? [...content.values()].reduce((sum, part) => sum + sizeOf(part), 1)
    : String(content).length + 1;

/** Evaluates the functions that need no server. `get_attribute`, and a `concat` around one, are left in place. */
export class Functions {
  readonly #given: Map<string, Value>;
  readonly #secretsUsed = new Set<string>();
  #size = 0;

  constructor(
    private readonly declared: Value,
    private readonly nodeNames: ReadonlySet<string>,
    private readonly inputs: GivenInputs,
  ) {
    const typed = [...inputs.fromCommandLine].map(([name, value]): [string, Value] => {
      const declaration = declared.get(name);
      const { content: fallback } = declaration.get('default');
      const type = declaration.get('type').text() ?? (typeof (fallback ?? '') === 'string' ? 'string' : 'other');
      return [name, type === 'string' ? value : asTyped(value)];
    });
    this.#given = new Map([...inputs.fromFiles, ...typed]);
  }

  resolve(value: Value): Value {
    const [name, argument = value] = callOf(value) ?? [];
    const { content } = value;
    if (name === 'get_input') return this.#input(value, this.resolve(argument));
    if (name === 'get_secret') return this.#secret(value, this.resolve(argument).text() ?? '');
    if (name === 'concat') return this.#concat(value, argument);
    if (name === 'get_attribute') return this.#attribute(value, argument);
    if (name) return value.with(value.refuse(`the function ${name} is not supported`) ?? '');
    if (Array.isArray(content)) return value.with(content.map((item) => this.resolve(item)));
    return content instanceof Map
      ? value.with(new Map([...content].map(([key, member]) => [key, this.resolve(member)])))
      : value;
  }

  /**
   * Call it after all nodes are evaluated, because a name that is not a declared input may turn out to name a secret.
   */
  refuseUnknownInputs(): void {
    for (const [name, value] of this.#given) {
      if (!this.declared.members().has(name) && !this.#secretsUsed.has(name))
        value.refuse('the blueprint has no such input');
    }
  }

  #input(call: Value, argument: Value): Value {
    const [name = '', ...keys] = (Array.isArray(argument.content) ? argument.content : [argument]).map(
      (part) => part.text() ?? '',
    );
    const whole = this.#given.get(name) ?? this.declared.get(name).get('default');
    const found = keys.reduce(
      (parent, key) =>
        Array.isArray(parent.content) ? (parent.content[Number(key)] ?? parent.with(undefined)) : parent.get(key),
      whole,
    );
    if (found.content !== undefined && (this.#size += sizeOf(found)) <= MAX_RESOLVED_SIZE)
      return call.with(found.content, found.written);
    if (found.content !== undefined) call.refuse('the blueprint is too large once its inputs are filled in');
    else if (this.declared.members().has(name))
      call.refuse(`input ${[name, ...keys].join('.')} has no value. Give --input ${name}=VALUE`);
    else call.refuse(`input ${name} is not declared under inputs`);
    return call.with('');
  }

  #secret(call: Value, name: string): Value {
    this.#secretsUsed.add(name);
    const variable = `TRUNKLINE_SECRET_${name.toUpperCase().replace(/\W/g, '_')}`;
    const text = this.#given.get(name)?.text() ?? this.inputs.env[variable];
    return call.with(text ?? call.refuse(`secret ${name} has no value. Set ${variable}`) ?? '');
  }

  #concat(call: Value, argument: Value): Value {
    const parts = this.resolve(argument)
      .items()
      .map((part) => (callOf(part) ? part : part.with(part.required().text() ?? '')));
    return call.with(
      parts.some(callOf) ? new Map([['concat', argument.with(parts)]]) : parts.map((part) => part.text()).join(''),
    );
  }

  #attribute(call: Value, argument: Value): Value {
    const path = this.resolve(argument);
    const [node, key] = path.items();
    if (!node || !key) call.refuse('get_attribute needs a node and a key');
    else if (!this.nodeNames.has(node.text() ?? ''))
      call.refuse(`there is no feed, topic or component named ${node.text()}`);
    return call.with(new Map([['get_attribute', path]]));
  }
}
