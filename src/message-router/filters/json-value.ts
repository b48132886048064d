import { JsonScanner, jsonStringText, OPEN_ARRAY, OPEN_OBJECT } from '../../http/json-scanner.js';

const QUOTE = 0x22;
const LETTER_N = 0x6e;

/** A view of checked, compact JSON that is only taken apart as far as it is asked. Numbers keep their digits. */
export class JsonValue {
  #members: Map<string, JsonValue> | undefined;
  #elements: JsonValue[] | undefined;
  #text: string | undefined;

  constructor(private readonly compact: Buffer) {}

  /** The members of a JSON object. It checks the text, and compacts it in place. Of a repeated name the last wins. */
  static membersOf(json: Buffer): Map<string, JsonValue> {
    const scanner = new JsonScanner(json);
    const members = new Map<string, JsonValue>();
    for (const name of scanner.members()) members.set(name, new JsonValue(scanner.value()));
    scanner.end();
    return members;
  }

  get members(): Map<string, JsonValue> | undefined {
    return this.compact[0] === OPEN_OBJECT ? (this.#members ??= JsonValue.membersOf(this.compact)) : undefined;
  }

  get elements(): JsonValue[] | undefined {
    if (this.compact[0] !== OPEN_ARRAY) return undefined;
    const scanner = new JsonScanner(this.compact);
    return (this.#elements ??= Array.from(scanner.elements(), () => new JsonValue(scanner.value())));
  }

  /** A string's content, anything else as written, and nothing for `null`. */
  get text(): string | undefined {
    if (this.compact[0] === LETTER_N) return undefined;
    return (this.#text ??= this.compact[0] === QUOTE ? jsonStringText(this.compact) : this.compact.toString());
  }
}
