// Dredd only checks that the keys of a JSON reply exist, and nothing at all for a vendor type. This checks the rest.
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { fromXml } from './xml.js';

const ajv = addFormats(new Ajv({ strict: false, allErrors: true }));
const validators = new WeakMap();

/** Documents leave objects open, so that a new member breaks no client. The server may still send only declared ones. */
function closed(schema) {
  if (schema.allOf) {
    const properties = Object.assign({}, ...schema.allOf.map((part) => part.properties));
    return closed({ type: 'object', properties, required: schema.allOf.flatMap((part) => part.required ?? []) });
  }
  const copy = { ...schema };
  if (schema.items) copy.items = closed(schema.items);
  if (schema.oneOf) copy.oneOf = schema.oneOf.map(closed);
  if (typeof schema.additionalProperties === 'object') copy.additionalProperties = closed(schema.additionalProperties);
  if (schema.properties) {
    copy.properties = Object.fromEntries(Object.entries(schema.properties).map(([name, part]) => [name, closed(part)]));
    copy.additionalProperties ??= false;
  }
  return copy;
}

export function valueProblems(schema, value, name) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile(closed(schema)));
  const validate = validators.get(schema);
  if (validate(value)) return [];
  return validate.errors.map(
    (error) => `${name}${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`,
  );
}

function bodyProblems({ content }, mediaType, text) {
  if (!content) return text === '' ? [] : ['it has a body, and none is declared'];
  const schema = content[mediaType]?.schema;
  if (!schema) return [`its Content-Type ${mediaType} is not declared`];
  if (schema.type === 'string') return valueProblems(schema, text, 'body');
  try {
    return valueProblems(schema, mediaType.endsWith('xml') ? fromXml(text, schema) : JSON.parse(text), 'body');
  } catch (error) {
    return [`its body cannot be read: ${error.message}`];
  }
}

/** How a reply departs from the operation's document. Header names are in lower case. */
export function replyProblems(operation, { status, headers, text }) {
  const declared = operation.responses[status] ?? (status >= 400 ? operation.responses.default : undefined);
  if (!declared) return [`status ${status} is not declared`];
  const headerProblems = Object.entries(declared.headers ?? {}).flatMap(([name, { required, schema }]) => {
    const value = headers[name.toLowerCase()];
    if (value === undefined) return required ? [`header ${name} is missing`] : [];
    return valueProblems(schema, value, name);
  });
  return [...headerProblems, ...bodyProblems(declared, headers['content-type'], text)];
}

/** The member by which each JSON error format tells its errors apart. */
const kindOf = (error) => error.code ?? error.mrstatus ?? error.messageId;

/** An error that a scenario causes must be of a kind that its reply's examples show, which keeps the examples true. */
export function exampleProblems(operation, { status, headers, text }) {
  const mediaType = headers['content-type'];
  const media = operation.responses[status]?.content?.[mediaType];
  if (status < 400 || !media || !mediaType.endsWith('json')) return [];
  const examples = media.example ? [media.example] : Object.values(media.examples ?? {}).map(({ value }) => value);
  if (examples.length === 0 || examples.map(kindOf).includes(kindOf(JSON.parse(text)))) return [];
  return [`No example of ${operation.operationId}'s ${status} is like the real reply: ${text}`];
}
