// Requests made from an operation's schemas: valid ones, and the same with something wrong.

const NAMES = [
  '1',
  '2',
  'alarms',
  'dashboard',
  'counters',
  'collector',
  'org.example.shop',
  'org.example.shop.clerk',
  'bot@shop.example.org',
  'san-francisco',
];

const ODD_TEXTS = [
  ...[
    '',
    ' ',
    '.',
    '..',
    '*',
    '!',
    '!(',
    '%',
    '%zz',
    '\0',
    '\r\n',
    '\ud800',
    'é€😀',
    "' or 1=1 --",
    '?',
    '??',
    ':id',
    '$1',
    '\\',
    '/',
    '|',
    ',',
  ],
  ...[
    '__proto__',
    'constructor',
    '<<a>>',
    '{{a}}',
    '${a}',
    'null',
    '-1',
    '1e9',
    '9999999999999999999',
    'x'.repeat(300),
    'é'.repeat(1020),
    'x'.repeat(5000),
  ],
  ...['0000-00-00T00:00:00Z', '9999-12-31T23:59:59Z', '2026-02-30T00:00:00Z', 'http://', 'http://[', '{"class":{}}'],
];

const ODD_NUMBERS = [0, -1, 1.5, 2 ** 31, -(2 ** 31) - 1, Number.MAX_SAFE_INTEGER, 1e300];
const ODD_VALUES = [
  null,
  true,
  [],
  {},
  [[]],
  [null],
  JSON.parse('{"__proto__":{"a":1}}'),
  { concat: [1] },
  { get_attribute: [] },
];

export class RequestMaker {
  constructor(random) {
    this.random = random;
  }

  /** The document's example where it has one, since that names things which exist. */
  valid(schema, example = schema.example) {
    const { pick, below } = this.random;
    if (schema.allOf?.length === 1) return this.valid(schema.allOf[0], example);
    if (schema.oneOf) return example ?? this.valid(pick(schema.oneOf));
    if (schema.properties) {
      const isWanted = (name) => schema.required?.includes(name) || example?.[name] !== undefined || below(4) === 0;
      const members = Object.entries(schema.properties).filter(([name]) => isWanted(name));
      return Object.fromEntries(members.map(([name, member]) => [name, this.valid(member, example?.[name])]));
    }
    if (schema.items) return (example ?? Array(1 + below(2)).fill()).map((item) => this.valid(schema.items, item));
    if (example !== undefined && below(8) > 0) return example;
    if (typeof example === 'string' && !schema.enum && below(2) > 0) return `${example}${below(3)}`;
    if (schema.enum) return pick(schema.enum);
    if (schema.type === 'boolean') return pick([true, false]);
    if (schema.type === 'object') return {};
    return schema.type === 'string' ? pick(NAMES) : (schema.minimum ?? 0) + below(3);
  }

  /** One value somewhere inside is replaced, repeated or left out. */
  mutated(value) {
    const { pick, below } = this.random;
    if (typeof value === 'object' && value !== null && Object.keys(value).length > 0 && below(8) > 0) {
      const [key, copy] = [pick(Object.keys(value)), structuredClone(value)];
      if (Array.isArray(value) && below(4) === 0) return [...value, value[key]];
      return Object.assign(copy, { [key]: below(10) === 0 ? undefined : this.mutated(value[key]) });
    }
    const alike = typeof value === 'number' ? ODD_NUMBERS : ODD_TEXTS;
    return pick(pick([alike, alike, alike, ODD_VALUES, ODD_NUMBERS]));
  }

  /** Resolves to the path and the options. */
  request({ path, parameters, requestBody }, isMutated) {
    const { pick, below } = this.random;
    const wanted = parameters.filter(({ required, example }) => required || example !== undefined || below(3) === 0);
    const parts = wanted.map((parameter) => ({ ...parameter, value: this.valid(parameter.schema, parameter.example) }));
    const [type, content] = requestBody
      ? pick([0, 0, 1].flatMap((index) => Object.entries(requestBody.content).slice(index, index + 1)))
      : [];
    const body = content && { value: this.valid(content.schema, content.example) };
    const victim = isMutated && (body && (parts.length === 0 || below(3) > 0) ? body : parts.length > 0 && pick(parts));
    if (victim) victim.value = this.mutated(victim.value);

    const textOf = ({ value }) => (typeof value === 'string' ? value : JSON.stringify(value));
    const encoded = (part) => encodeURIComponent(textOf(part).toWellFormed());
    const partsIn = (place) => parts.filter((part) => part.in === place);
    const filled = path.replace(/\{(\w+)\}/g, (_, name) => encoded(partsIn('path').find((part) => part.name === name)));
    const query = partsIn('query').map((part) => `${part.name}=${encoded(part)}`);
    const headers = partsIn('header').map((part) => [
      part.name,
      Buffer.from(textOf(part).replace(/[\0\r\n]/g, '')).toString('latin1'),
    ]);
    return [
      `${filled}?${query.join('&')}`,
      { headers: { ...Object.fromEntries(headers), 'Content-Type': type }, body: body && textOf(body) },
    ];
  }
}
