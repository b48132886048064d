import type { ApiError } from '../../http/errors.js';
import { PatternError } from '../../support/patterns.js';
import { badFilter } from '../errors.js';
import type { JsonValue } from './json-value.js';
import { compileField, compileTemplate, MemberError, type Fields, type Reading } from './paths.js';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;

export const isDecimal = (text: string | undefined): text is string => text !== undefined && DECIMAL.test(text);

/** The documentation writes `All Alarms`, `String` and `Value`; clients write `AllAlarms`, `string` and `value`. */
export const foldName = (name: string): string => name.replace(/\s+/g, '').toLowerCase();

/** The members of one filter object, read with errors that say which member of which class is wrong. */
export class Members {
  readonly #byFoldedName: Fields;

  constructor(
    readonly asWritten: Fields,
    private readonly className: string,
  ) {
    this.#byFoldedName = new Map([...asWritten].map(([name, value]) => [foldName(name), value]));
  }

  refuse(member: string, problem: string): ApiError {
    return badFilter(`member ${member} of class ${this.className} ${problem}.`);
  }

  has(member: string): boolean {
    return this.#byFoldedName.get(foldName(member))?.text !== undefined;
  }

  value(member: string): JsonValue {
    const value = this.#byFoldedName.get(foldName(member));
    if (value?.text === undefined) throw this.refuse(member, 'is missing');
    return value;
  }

  text(member: string): string {
    return this.value(member).text ?? '';
  }

  list(member: string): JsonValue[] {
    const { elements } = this.value(member);
    if (!elements) throw this.refuse(member, 'must be a list');
    return elements;
  }

  flag(member: string): boolean {
    const text = this.has(member) ? this.text(member).toLowerCase() : 'false';
    if (text !== 'true' && text !== 'false') throw this.refuse(member, 'must be true or false');
    return text === 'true';
  }

  number(member: string): number {
    const text = this.text(member);
    if (!isDecimal(text)) throw this.refuse(member, 'must be a number');
    return Number(text);
  }

  field(): Reading {
    return this.compile('field', compileField);
  }

  template(member: string): Reading<string> {
    return this.compile(member, compileTemplate);
  }

  compile<Compiled>(member: string, compiler: (text: string) => Compiled, text = this.text(member)): Compiled {
    try {
      return compiler(text);
    } catch (error) {
      throw error instanceof MemberError || error instanceof PatternError ? this.refuse(member, error.message) : error;
    }
  }
}
