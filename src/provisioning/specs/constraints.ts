import { isDeepStrictEqual } from 'node:util';
import type { Value } from '../documents/value.js';
import { anything, listOf, number, type Shape } from './shapes.js';

const lengthOf = (value: unknown): number =>
  typeof value === 'string' ? [...value].length : Array.isArray(value) ? value.length : NaN;

/** Files write a number as `5` or as `"5"`. */
const isSame = (a: unknown, b: unknown): boolean =>
  isDeepStrictEqual(a, b) ||
  (typeof a !== 'object' &&
    typeof b !== 'object' &&
    JSON.stringify(a).replaceAll('"', '') === JSON.stringify(b).replaceAll('"', ''));

const CONSTRAINTS = new Map<string, [shape: Shape, holds: (value: unknown, operand: unknown) => boolean]>([
  ['equal', [anything, isSame]],
  ['greater_than', [number, (value, operand) => Number(value) > Number(operand)]],
  ['greater_or_equal', [number, (value, operand) => Number(value) >= Number(operand)]],
  ['less_than', [number, (value, operand) => Number(value) < Number(operand)]],
  ['less_or_equal', [number, (value, operand) => Number(value) <= Number(operand)]],
  ['valid_values', [listOf(anything), (value, operand) => [operand].flat().some((choice) => isSame(value, choice))]],
  ['length', [number, (value, operand) => lengthOf(value) === operand]],
  ['min_length', [number, (value, operand) => lengthOf(value) >= Number(operand)]],
  ['max_length', [number, (value, operand) => lengthOf(value) <= Number(operand)]],
]);

export const constraints: Shape = listOf((constraint) => {
  for (const [name, operand] of constraint.required().members()) {
    const [shape] = CONSTRAINTS.get(name) ?? [];
    if (shape) shape(operand);
    else operand.refuse(`a constraint is one of: ${[...CONSTRAINTS.keys()].join(', ')}`);
  }
});

/** Only a warning, because real specs break their own constraints, and the original never checked. */
export function warnOfBrokenConstraints(parameter: Value, value = parameter.get('value')): void {
  if (value.content === undefined || (value.content === '' && parameter.get('sourced_at_deployment').content === true))
    return;
  const { content: given } = parameter.get('constraints');
  for (const { content } of Array.isArray(given) ? given : []) {
    for (const [name, operand] of content instanceof Map ? content : []) {
      if (CONSTRAINTS.get(name)?.[1](value.plain(), operand.plain()) === false) {
        value.warn(
          `the value of ${parameter.get('name').text()} breaks its constraint ${name} ${JSON.stringify(operand.plain())}`,
        );
      }
    }
  }
}
