const MAX_JSON_DEPTH = 256;
const SHORT_STRING_BYTES = 48;

const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const CAPITAL_E = 0x45;
const LETTER_E = 0x65;
const LETTER_U = 0x75;
export const OPEN_ARRAY = 0x5b;
export const CLOSE_ARRAY = 0x5d;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;
const END = -1;

const SHORT_ESCAPES = new Set(Buffer.from('"\\/bfnrt'));
const LITERALS = new Map(['true', 'false', 'null'].map((word) => [word.charCodeAt(0), Buffer.from(word)]));

/** The message gives the place and never quotes the text, which may hold passwords. */
export class JsonSyntaxError extends Error {}

/**
 * Checks UTF-8 JSON and removes the white space between its tokens, in place. It builds no values, so member order and
 * the digits of every number stay as they were written.
 */
export class JsonScanner {
  #at = 0;
  /** The bytes from here to `#at` are checked, but have yet to be shifted left by the white space removed so far. */
  #unmovedFrom = 0;
  #removed = 0;
  #line = 1;
  #lineStart = 0;
  #words: DataView | undefined;

  constructor(private readonly bytes: Buffer) {}

  /** The first byte of the next token, or -1 at the end. */
  peek(): number {
    const byte = this.bytes[this.#at] ?? END;
    return byte > SPACE ? byte : this.#skipSpace();
  }

  /** The next value, compacted. It is a view of the input. */
  value(): Buffer {
    this.peek();
    const start = this.#at - this.#removed;
    this.#skipValue(0);
    this.#moveBack();
    return this.bytes.subarray(start, this.#at - this.#removed);
  }

  /** Steps through an array, yielding each index. The caller must take one value each time. */
  *elements(): Generator<number> {
    this.#expect(OPEN_ARRAY, 'an array');
    if (this.#accept(CLOSE_ARRAY)) return;
    let index = 0;
    do yield index++;
    while (this.#accept(COMMA));
    this.#expect(CLOSE_ARRAY, 'a comma or ]');
  }

  /** Steps through an object, yielding each name. The caller must take one value each time. */
  *members(): Generator<string> {
    this.#expect(OPEN_OBJECT, 'an object');
    if (this.#accept(CLOSE_OBJECT)) return;
    do {
      if (this.peek() !== QUOTE) this.fail('a member name in double quotes');
      const name = jsonStringText(this.value());
      this.#expect(COLON, 'a colon');
      yield name;
    } while (this.#accept(COMMA));
    this.#expect(CLOSE_OBJECT, 'a comma or }');
  }

  end(): void {
    if (this.peek() !== END) this.fail('the end of the text');
  }

  fail(expected: string): never {
    const byte = this.bytes[this.#at];
    const found = byte === undefined ? ', where the text ends' : byte === 0 ? ' (UTF-16 needs a byte-order mark)' : '';
    const column = this.#at - this.#lineStart + 1;
    throw new JsonSyntaxError(`expected ${expected} at line ${this.#line}, byte ${column}${found}`);
  }

  #moveBack(): void {
    if (this.#removed > 0) this.bytes.copyWithin(this.#unmovedFrom - this.#removed, this.#unmovedFrom, this.#at);
    this.#unmovedFrom = this.#at;
  }

  #skipSpace(): number {
    this.#moveBack();
    let byte = this.bytes[this.#at];
    while (byte === SPACE || byte === LINE_FEED || byte === CARRIAGE_RETURN || byte === TAB) {
      this.#at++;
      if (byte === LINE_FEED) {
        this.#line++;
        this.#lineStart = this.#at;
      }
      byte = this.bytes[this.#at];
    }
    this.#removed += this.#at - this.#unmovedFrom;
    this.#unmovedFrom = this.#at;
    return byte ?? END;
  }

  #accept(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.#at++;
    return true;
  }

  #expect(byte: number, description: string): void {
    if (!this.#accept(byte)) this.fail(description);
  }

  #skipValue(depth: number): void {
    const first = this.peek();
    if (first === QUOTE) this.#skipString();
    else if (first === OPEN_OBJECT || first === OPEN_ARRAY) this.#skipContainer(first === OPEN_OBJECT, depth + 1);
    else if (first === MINUS || (first >= ZERO && first <= NINE)) this.#skipNumber();
    else this.#skipLiteral(first);
  }

  #skipContainer(isObject: boolean, depth: number): void {
    if (depth > MAX_JSON_DEPTH) this.fail(`at most ${MAX_JSON_DEPTH} levels of nesting`);
    const close = isObject ? CLOSE_OBJECT : CLOSE_ARRAY;
    this.#at++;
    if (this.#accept(close)) return;
    do {
      if (isObject) {
        if (this.peek() !== QUOTE) this.fail('a member name in double quotes');
        this.#skipString();
        this.#expect(COLON, 'a colon');
      }
      this.#skipValue(depth);
    } while (this.#accept(COMMA));
    this.#expect(close, isObject ? 'a comma or }' : 'a comma or ]');
  }

  #skipString(): void {
    const { bytes } = this;
    // Only a long string is worth reading four bytes at a time.
    let wordsFrom = this.#at + SHORT_STRING_BYTES;
    for (let at = this.#at + 1; ; at++) {
      if (at >= wordsFrom) {
        at = this.#skipPlainText(at);
        wordsFrom = at + 4;
      }
      const byte = bytes[at] ?? END;
      if (byte > QUOTE && byte !== BACKSLASH) continue;
      this.#at = at;
      if (byte === QUOTE) break;
      if (byte === BACKSLASH) at += this.#escapeLength();
      else if (byte < SPACE) this.fail('a closing quote, or an escape for a control character,');
    }
    this.#at++;
  }

  /** Returns the start of the first four bytes that hold a quote, a backslash or a control character, or are cut short. */
  #skipPlainText(start: number): number {
    const { bytes } = this;
    const words = (this.#words ??= new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
    let at = start;
    for (const last = bytes.length - 4; at <= last; at += 4) {
      const word = words.getInt32(at, true);
      // Subtracting sets the top bit of a byte that was less than what is taken from it. `^` turns a wanted byte into 0.
      const wrapped = (word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101);
      if ((wrapped & ~word & 0x80808080) !== 0) break;
    }
    return at;
  }

  #escapeLength(): number {
    const kind = this.bytes[this.#at + 1] ?? END;
    if (SHORT_ESCAPES.has(kind)) return 1;
    if (kind === LETTER_U && /^[0-9a-f]{4}$/i.test(this.bytes.toString('latin1', this.#at + 2, this.#at + 6))) return 5;
    return this.fail('a valid escape after the backslash');
  }

  #skipNumber(): void {
    const { bytes } = this;
    if (bytes[this.#at] === MINUS) this.#at++;
    if (bytes[this.#at] === ZERO) this.#at++;
    else this.#skipDigits();
    if (bytes[this.#at] === DOT) {
      this.#at++;
      this.#skipDigits();
    }
    if (bytes[this.#at] === LETTER_E || bytes[this.#at] === CAPITAL_E) {
      this.#at++;
      if (bytes[this.#at] === PLUS || bytes[this.#at] === MINUS) this.#at++;
      this.#skipDigits();
    }
  }

  #skipDigits(): void {
    const start = this.#at;
    for (let byte = this.bytes[this.#at] ?? END; byte >= ZERO && byte <= NINE;) byte = this.bytes[++this.#at] ?? END;
    if (this.#at === start) this.fail('a digit');
  }

  #skipLiteral(first: number): void {
    const word = LITERALS.get(first);
    if (!word?.every((byte, index) => this.bytes[this.#at + index] === byte)) this.fail('a value');
    this.#at += word.length;
  }
}

/** The text of a checked JSON string token. */
export function jsonStringText(token: Buffer): string {
  const text = token.toString('utf8', 1, token.length - 1);
  return text.includes('\\') ? (JSON.parse(`"${text}"`) as string) : text;
}

/** One JSON document, checked and compacted in place. */
export function compactJson(bytes: Buffer): Buffer {
  const scanner = new JsonScanner(bytes);
  const value = scanner.value();
  scanner.end();
  return value;
}
