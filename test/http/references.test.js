import assert from 'node:assert/strict';
import { test } from 'node:test';
import { OpenAPIBackend } from 'openapi-backend';
import { documents } from '../../contracts/documents.js';
import { resolveReferences } from '../../dist/src/http/references.js';

test('every document is resolved as openapi-backend resolves it, and is itself left as it was', async () => {
  for (const [name, document] of documents) {
    const before = structuredClone(document);
    const backend = await new OpenAPIBackend({ definition: structuredClone(document), quick: true }).init();
    assert.deepEqual(resolveReferences(document), backend.definition, name);
    assert.deepEqual(document, before, name);
  }
});

test('a schema may refer to itself, and a reference to nothing is named', () => {
  const { tree } = resolveReferences({ tree: { $ref: '#/a~1b' }, 'a/b': { items: { $ref: '#/a~1b' } } });
  assert.equal(tree.items, tree);
  assert.throws(() => resolveReferences({ a: { $ref: '#/b/c' } }), /The document has no #\/b\/c/);
});
