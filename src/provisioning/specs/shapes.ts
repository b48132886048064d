// A small language for the shape of a JSON document, whose errors name the line and the path.
import type { Value } from '../documents/value.js';

export type Shape = (value: Value) => void;

export const anything: Shape = () => undefined;

const ofType =
  (type: 'string' | 'number' | 'boolean'): Shape =>
  (value) => {
    if (typeof value.content !== type) value.refuse(`it must be a ${type}`);
  };

export const text = ofType('string');
export const number = ofType('number');
export const boolean = ofType('boolean');

export const matching =
  (pattern: RegExp, expected: string): Shape =>
  (value) => {
    if (typeof value.content !== 'string' || !pattern.test(value.content)) value.refuse(`it must be ${expected}`);
  };

export const oneOf =
  (...choices: string[]): Shape =>
  (value) =>
    void value.required().oneOf(choices);

export const listOf =
  (item: Shape): Shape =>
  (value) =>
    value.required().items().forEach(item);

/** Members that are not named may hold anything. */
export const record =
  (required: Record<string, Shape>, optional: Record<string, Shape> = {}): Shape =>
  (value) => {
    if (!(value.content instanceof Map)) return value.refuse('it must be an object');
    for (const [name, shape] of Object.entries({ ...required, ...optional })) {
      const member = value.get(name);
      if (member.content !== undefined) shape(member);
      else if (name in required) member.required();
    }
  };

/** A record whose other members depend on the value of one member, such as its `type`. */
export const varying =
  (common: Shape, member: string, shapeFor: (text: string) => Shape | undefined): Shape =>
  (value) => {
    common(value);
    const { content } = value.content instanceof Map ? value.get(member) : value.with(undefined);
    if (typeof content === 'string') shapeFor(content)?.(value);
  };
