// AAF's XML, read and written apart from the server's own code.
import assert from 'node:assert/strict';
import { parseXml } from '@rgrove/parse-xml';

function valueOf(element, { type, properties, required = [] }) {
  if (!properties) return type === 'integer' || type === 'number' ? Number(element.text) : element.text;
  const order = element.children.map(({ name }) => Object.keys(properties).indexOf(name));
  assert.ok(
    order.every((place, index) => place >= (order[index - 1] ?? 0)),
    `<${element.name}> has a stray or misplaced child`,
  );
  const fields = Object.entries(properties).flatMap(([name, schema]) => {
    const values = element.children
      .filter((child) => child.name === name)
      .map((child) => valueOf(child, schema.items ?? schema));
    if (values.length === 0 && !(schema.items && required.includes(name))) return [];
    return [[name, schema.items || values.length > 1 ? values : values[0]]];
  });
  return Object.fromEntries(fields);
}

/** The value that the same reply would have as JSON. */
export function fromXml(text, schema) {
  const { root } = parseXml(text);
  assert.deepEqual([root.name, root.attributes.xmlns], [schema.xml.name, schema.xml.namespace]);
  return valueOf(root, schema);
}

/** For values that need no escaping. */
export function toXml(name, value) {
  if (Array.isArray(value)) return value.map((item) => toXml(name, item)).join('');
  const content =
    typeof value === 'object'
      ? Object.entries(value)
          .map(([key, field]) => toXml(key, field))
          .join('')
      : value;
  return `<${name}>${content}</${name}>`;
}
