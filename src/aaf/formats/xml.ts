import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { invalidInput } from '../../http/errors.js';
import type { Schema } from '../../http/openapi.js';
import { toUtf8 } from '../../http/text.js';

const DECLARED_ENCODING = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/;
const NOT_IN_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

const localName = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);

function valueOf(element: XmlElement, { properties }: Schema): unknown {
  if (!properties) return element.text;
  const children = element.children.filter((child) => child instanceof XmlElement);
  const fields = Object.entries(properties).map(([name, schema]) => {
    const values = children
      .filter((child) => localName(child) === name)
      // White space around a value is layout, except in a password.
      .map((child) =>
        schema.format === 'password' || (schema.items ?? schema).properties
          ? valueOf(child, schema.items ?? schema)
          : child.text.trim(),
      );
    return [name, schema.items ? values : values.at(-1)];
  });
  return Object.fromEntries(fields);
}

export function readXml(body: Buffer, charset: string | undefined, schema: Schema): unknown {
  const declared = DECLARED_ENCODING.exec(body.toString('latin1', 0, 200))?.[1];
  // If the declaration was readable as ASCII, the body is not UTF-16, even if it declares so.
  const text = toUtf8(body, charset ?? (/^utf-16/i.test(declared ?? '') ? undefined : declared))
    .toString()
    .trimStart();
  let document;
  try {
    // The parser never expands what a DOCTYPE declares.
    document = parseXml(text, { preserveDocumentType: true, ignoreUndefinedEntities: text.includes('<!DOCTYPE') });
  } catch (error) {
    // The parser's own message is not passed on: it quotes the text around the mistake, which may be a password.
    const { line, column } = error as { line?: number; column?: number };
    throw invalidInput(`The body is not well-formed XML${line ? `, at line ${line}, column ${column}` : ''}.`);
  }
  if (document.children.some(({ type }) => type === 'doctype')) throw invalidInput('XML with a DOCTYPE is refused.');
  const { root } = document;
  if (!root || localName(root) !== schema.xml?.name) throw invalidInput(`The XML root must be ${schema.xml?.name}.`);
  return valueOf(root, schema);
}

const escape = (text: string): string =>
  text.replace(NOT_IN_XML, '\uFFFD').replace(/[&<>\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Fields come in the order of the object's own members. */
function contentOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return escape(String(value));
  return Object.entries(value)
    .flatMap(([name, field]: [string, unknown]) =>
      [field ?? []].flat().map((item) => `<${name}>${contentOf(item)}</${name}>`),
    )
    .join('');
}

export const writeXml = ({ name, namespace }: NonNullable<Schema['xml']>, value: unknown): string =>
  `<?xml version="1.0" encoding="UTF-8"?><${name} xmlns="${namespace}">${contentOf(value)}</${name}>`;
