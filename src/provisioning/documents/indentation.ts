// PyYAML lets a quoted text, a `{ }` or a `[ ]` go on at any indentation. The YAML library demands that of its parent.
import { CST, Lexer } from 'yaml';
import { MIB } from '../../support/units.js';

/** Each repair reads the file again. This bounds the characters that are read in all. */
const MAX_WORK = 4 * MIB;

const MARKERS: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];
const QUOTED = /"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*'/y;
/** A comment, or one character that is not white space. */
const FLOW_TOKEN = /(?<=\s)#.*|\S/g;

/** The offset of the first quoted text or flow collection that the library takes to end too early. */
function startOfCutOff(text: string): number | undefined {
  const openings: number[] = [];
  let offset = 0;
  let isScalarContent = false;
  for (const token of new Lexer().lex(text)) {
    const isSyntax: boolean = !isScalarContent;
    isScalarContent = isSyntax && token === CST.SCALAR;
    if (isSyntax && token === CST.FLOW_END) return openings[0];
    if (isSyntax && MARKERS.includes(token)) continue;
    if (isSyntax && (token === '{' || token === '[')) openings.push(offset);
    if (isSyntax && (token === '}' || token === ']')) openings.pop();
    if (isSyntax && /^["']/.test(token) && endOfQuoted(token, 0) !== token.length) return openings[0] ?? offset;
    offset += token.length;
  }
  return undefined;
}

function endOfQuoted(text: string, start: number): number | undefined {
  QUOTED.lastIndex = start;
  return QUOTED.test(text) ? QUOTED.lastIndex : undefined;
}

function endOf(text: string, start: number): number | undefined {
  if (!'[{'.includes(text.charAt(start))) return endOfQuoted(text, start);
  let depth = 0;
  let mayStartValue = true;
  FLOW_TOKEN.lastIndex = start;
  for (let match = FLOW_TOKEN.exec(text); match; match = FLOW_TOKEN.exec(text)) {
    const [token] = match;
    if (token.startsWith('#')) continue;
    // Elsewhere a quote is part of a plain text, as in `it's`.
    if (mayStartValue && `"'`.includes(token)) FLOW_TOKEN.lastIndex = endOfQuoted(text, match.index) ?? text.length;
    if (token === '{' || token === '[') depth++;
    if ((token === '}' || token === ']') && --depth === 0) return match.index + 1;
    mayStartValue = '[{,:'.includes(token);
  }
  return undefined;
}

/** Indents the further lines of such values, which changes neither their meaning nor any line's number. */
export function withContinuationsIndented(given: string): string {
  let text = given;
  let repaired: number | undefined;
  for (let work = text.length; work <= MAX_WORK; work += text.length) {
    const start = startOfCutOff(text);
    const end = start === undefined ? undefined : endOf(text, start);
    // If the same value is still cut off, its indentation was not the cause.
    if (start === undefined || end === undefined || start === repaired) break;
    repaired = start;
    const lines = text.slice(start, end).split('\n');
    const indentation = ' '.repeat(start - text.lastIndexOf('\n', start));
    if (lines.length === 1 || lines.length * indentation.length > MAX_WORK) break;
    text = text.slice(0, start) + lines.join(`\n${indentation}`) + text.slice(end);
  }
  return text;
}
