// Two questions that `AnswerReader` leaves open: whether an answer that it cannot read still has a status, as curl and Java
// would say, and whether one that it has read was strictly right. The text has one character for each byte.

export interface AnswerSummary {
  status: number;
  location: string | undefined;
  retryAfter: string | undefined;
}

const LOOSE_STATUS_LINE = /[\r\n]*HTTP\/\d(?:\.\d)?[ \t]+(\d{3})(?!\d)/iy;
const END_OF_HEAD = /\r?\n\r?\n|\r\r/g;
const STRICT_HEAD = /HTTP\/1\.[01] (\d{3})(?: [^\r\n]*)?\r\n(?:[\w!#$%&'*+.^`|~-]+:[^\r\n]*\r\n)*\r\n/y;
const FRAMING_HEADER = /\n(?:content-length|transfer-encoding):[^\r]*/gi;
const LENGTH = /^\ncontent-length:[ \t]*(\d+) *$/i;
/** Node's parser takes `chunked` with a tab after it for another coding. */
const CHUNKED = /^\ntransfer-encoding:[ \t]*chunked *$/i;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** The final answer, as far as it can be made out, after any interim ones. */
export function readLoosely(text: string): (AnswerSummary & { body: string }) | undefined {
  for (let start = 0; start < text.length;) {
    const status = Number(matchAt(LOOSE_STATUS_LINE, text, start)?.[1] ?? 0);
    if (status < 100) return undefined;
    const end = matchAt(END_OF_HEAD, text, LOOSE_STATUS_LINE.lastIndex) ? END_OF_HEAD.lastIndex : text.length;
    if (status >= 200) {
      const head = text.slice(start, end);
      const header = (name: string) => new RegExp(`[\r\n]${name}[ \t]*:([^\r\n]*)[\r\n]`, 'i').exec(head)?.[1]?.trim();
      return { status, location: header('location'), retryAfter: header('retry-after'), body: text.slice(end) };
    }
    start = end;
  }
  return undefined;
}

/**
 * Whether every reader would agree on where the answer ends, and nothing has followed it. Only then may the connection
 * carry another request. `text` holds the heads, and `totalBytes` counts the body too.
 */
export function isCleanlyFramed(text: string, totalBytes: number): boolean {
  for (let start = 0; ;) {
    const [head, status = ''] = matchAt(STRICT_HEAD, text, start) ?? [];
    if (head === undefined) return false;
    start += head.length;
    const [framing, second] = head.match(FRAMING_HEADER) ?? [];
    if (second !== undefined) return false;
    const length = Number(LENGTH.exec(framing ?? '')?.[1]);
    const isInterim = status.startsWith('1');
    if (isInterim || status === '204' || status === '304') {
      if (framing !== undefined && length !== 0) return false;
      if (!isInterim) return totalBytes === start;
    } else return totalBytes === start + length || CHUNKED.test(framing ?? '');
  }
}
