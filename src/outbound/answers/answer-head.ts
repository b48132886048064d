// Reads the head of an answer as leniently as a browser does. Node's parser and undici's refuse many heads that browsers
// take. What comes out is always well-formed, so the proxy's own client need not be lenient.
import { itemsOf } from '../header-lists.js';

export interface AnswerHead {
  status: number;
  reason: string;
  isHttp10: boolean;
  /** Names and values in turn. Each character is one byte. */
  headers: string[];
}

/** A number is the body's length in bytes. */
export type Framing = number | 'chunked' | 'until-close';

/** Browsers pass over up to four stray bytes, such as a line break left over from the last answer. */
const STATUS_LINE = /^[^]{0,4}?HTTP(?:\/(\d\.?\d?))?[^ \r\n]* +(\d{3})(?!\d) *([^\r\n]*)/i;
const HEADER_NAME = /^([\w!#$%&'*+.^`|~-]+)[ \t]*:/;
const CONTROL_CHARACTERS = /[^\t\x20-\x7e\x80-\xff]/g;

const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';

/** `trim` would also remove the byte A0, with which many UTF-8 characters end. */
function cleaned(text: string): string {
  const printable = text.replace(CONTROL_CHARACTERS, ' ');
  let start = 0;
  let end = printable.length;
  while (isBlank(printable[start])) start++;
  while (end > start && isBlank(printable[end - 1])) end--;
  return printable.slice(start, end);
}

/** A line that is no header is left out, and a folded one is joined to the one before it. */
function parseHeaders(text: string): string[] {
  const headers: string[] = [];
  let followsHeader = false;
  for (const line of text.split(/[\r\n]+/)) {
    if (isBlank(line[0])) {
      const more = cleaned(line);
      if (followsHeader && more) headers[headers.length - 1] += headers.at(-1) ? ` ${more}` : more;
      continue;
    }
    const [start = '', name] = HEADER_NAME.exec(line) ?? [];
    followsHeader = name !== undefined;
    if (name !== undefined) headers.push(name, cleaned(line.slice(start.length)));
  }
  return headers;
}

export function parseHead(text: string): AnswerHead {
  const [line = '', version, status, reason = ''] = STATUS_LINE.exec(text) ?? [];
  if (!(Number(status) >= 100)) throw new Error('the answer does not start with an HTTP status line');
  return {
    status: Number(status),
    reason: cleaned(reason),
    isHttp10: !(Number(version) > 1),
    headers: parseHeaders(text.slice(line.length)),
  };
}

/** Undefined unless `Content-Length` is a number. Repeats of one number count as one. */
export function declaredLength({ headers }: AnswerHead): number | undefined {
  const lengths = itemsOf(headers, 'content-length');
  const [first = ''] = lengths;
  if (lengths.some((length) => length !== first)) throw new Error('the answer has two different lengths');
  return /^\d{1,15}$/.test(first) ? Number(first) : undefined;
}

export const isChunked = ({ isHttp10, headers }: AnswerHead): boolean =>
  !isHttp10 && itemsOf(headers, 'transfer-encoding').includes('chunked');

export const hasNoBody = ({ status }: AnswerHead, method: string): boolean =>
  method === 'HEAD' || status < 200 || status === 204 || status === 205 || status === 304;

export function framingOf(head: AnswerHead, method: string): Framing {
  if (hasNoBody(head, method)) return 0;
  return isChunked(head) ? 'chunked' : (declaredLength(head) ?? 'until-close');
}
