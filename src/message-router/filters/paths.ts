import type { JsonValue } from './json-value.js';

const MAX_PATH_STEPS = 32;
const MAX_TEMPLATE_PATHS = 16;

export type Fields = Map<string, JsonValue>;

/** Gives a text for an event, or nothing if the event has none there. */
export type Reading<Text = string | undefined> = (fields: Fields) => Text;

/** A mistake in one member of a filter. The compiler adds which member. */
export class MemberError extends Error {}

interface Step {
  /** The member names that could start here, longest first, each with the step that would follow it. */
  names: [name: string, next: number][];
  index: number | undefined;
}

function stepsOf(path: string): Step[] {
  const starts = [
    0,
    ...Array.from(path.matchAll(/\.|(?<=.)\[\d+\]/g), (match) => match.index + Number(match[0] === '.')),
  ];
  if (starts.length > MAX_PATH_STEPS) throw new MemberError(`has a path of more than ${MAX_PATH_STEPS} steps`);
  const ends = [...starts.slice(1).map((start) => (path[start - 1] === '.' ? start - 1 : start)), path.length];
  return starts.map((start, step) => {
    const digits = /^(?:\[(\d+)\]|(\d+))$/.exec(path.slice(start, ends[step]));
    const names = ends.map((end, last): Step['names'][number] => [path.slice(start, end), last + 1]);
    return { names: names.slice(step).reverse(), index: digits ? Number(digits[1] ?? digits[2]) : undefined };
  });
}

/** `a.b` descends into `a`, unless there is a member named `a.b`. `a[0]` and `a.0` index arrays. */
function compilePath(path: string): Reading {
  const steps = stepsOf(path);

  function inObject(fields: Fields, step: Step): string | undefined {
    for (const [name, next] of step.names) {
      const text = inValue(fields.get(name), steps[next]);
      if (text !== undefined) return text;
    }
    return undefined;
  }

  function inValue(value: JsonValue | undefined, step: Step | undefined): string | undefined {
    if (!value || !step) return value?.text;
    if (value.members) return inObject(value.members, step);
    return step.index === undefined ? undefined : inValue(value.elements?.[step.index], steps[steps.indexOf(step) + 1]);
  }

  return (fields) => steps[0] && inObject(fields, steps[0]);
}

export const isTemplate = (text: string): boolean => text.includes('${');

/** Each `${path}` is replaced by the text there, or by nothing. */
export function compileTemplate(template: string): Reading<string> {
  const parts = template.split(/\$\{([^{}]*)\}/);
  if (parts.length === 1) return () => template;
  if (parts.length > 2 * MAX_TEMPLATE_PATHS + 1)
    throw new MemberError(`has more than ${MAX_TEMPLATE_PATHS} \${} paths`);
  const readings = parts.map((part, index): Reading => (index % 2 === 0 ? () => part : compilePath(part)));
  return (fields) => readings.map((reading) => reading(fields) ?? '').join('');
}

/** A path, or a template. One that is only `${a}` is the path `a`, so that both agree on what is absent. */
export function compileField(field: string): Reading {
  if (!isTemplate(field)) return compilePath(field);
  const lonePath = /^\$\{([^{}]*)\}$/.exec(field)?.[1];
  return lonePath === undefined ? compileTemplate(field) : compilePath(lonePath);
}
