// The SDK's types, as the compiler of a user's program sees them.
import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as sdk from 'trunkline/client';
import { directoryWith } from '../support/cleanup.js';
import { CLOSED_URL } from '../support/http.js';
import { ROOT, run } from '../support/processes.js';
import { compile } from '../support/typescript.js';

const PROGRAM = `
import * as sdk from 'trunkline/client';
import { allItems, ConnectionError, createClient, TrunklineError } from 'trunkline/client';
import type { Client, Filter, OperationsSchemas } from 'trunkline/client';

const client: Client = createClient({ url: '${CLOSED_URL}', headers: undefined, fetch: undefined });

export async function compiles(text: string | undefined, error: TrunklineError): Promise<unknown[]> {
  const body = { name: 'a', description: text, logins: [{ id: 'a', password: 'a' }] };
  const feed: OperationsSchemas['Feed'] = (await client.feeds.create({ body })).data;
  for await (const { name } of allItems((after) => client.feeds.list({ query: { after } }))) name.trim();
  const file = { path: { feedId: feed.id, fileId: 'a' }, body: new Uint8Array(1) };
  await client.files.publish({ ...file, headers: { 'Idempotency-Key': text, 'Content-Type': 'image/png' } });
  await client.dataRouter.feeds.get({ path: { feedId: 1 } });
  const filter: Filter = { class: 'Not', filter: { class: 'OneOf', field: 'id', values: [1, '2'] } };
  const path = { topic: 'a', group: 'b', id: 'c' };
  await client.messageRouter.events.poll({ path, query: { filter, limit: undefined } });
  await client.events.poll({ path, body: { filter, waitMs: undefined } });

  // As written for 0.1.0.
  const headers: Record<string, string> = {};
  const untypedFilter = { class: 'Equals', state: 'up' };
  await client.publishFile({ ...file, headers });
  await client.consumeEvents({ path, query: { filter: JSON.stringify(untypedFilter) } });
  client.tail({ topic: 'a', filter: untypedFilter });

  return [
    error.status,
    // @ts-expect-error A feed needs a name.
    client.feeds.create({ body: { logins: [] } }),
    // @ts-expect-error A field that is required cannot be undefined.
    client.feeds.create({ body: { ...body, name: text } }),
    // @ts-expect-error This header is text.
    client.files.publish({ ...file, headers: { 'Idempotency-Key': 7 } }),
    // @ts-expect-error There is no such class.
    client.events.tail({ topic: 'a', filter: { class: 'Equal', field: 'a', value: 1 } }),
    // @ts-expect-error OneOf needs values.
    client.messageRouter.events.poll({ path, query: { filter: { class: 'OneOf', field: 'a', value: 1 } } }),
    // @ts-expect-error There is no such operator.
    client.events.poll({ path, body: { filter: { class: 'MathCondition', field: 'a', operator: '=', value: 1 } } }),
    // @ts-expect-error There is no such parameter.
    client.messageRouter.events.poll({ path, query: { limt: 1 } }),
  ];
}

// Every value that the module has is declared.
export const values = [${Object.keys(sdk).map((name) => `sdk.${name}`)}];

client.feeds.list().catch((error: unknown) => console.log(typeof require, error instanceof ConnectionError));
`;

test('one program compiles and runs as CommonJS and as a module, with node16 and exactOptionalPropertyTypes', async (t) => {
  const cwd = directoryWith(t, { 'program.cts': PROGRAM, 'program.mts': PROGRAM });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/trunkline'));
  await compile(cwd, [
    '--module',
    'node16',
    '--exactOptionalPropertyTypes',
    '--skipDefaultLibCheck',
    'program.cts',
    'program.mts',
  ]);

  const runProgram = (name) => run(process.execPath, [name], { cwd });
  assert.deepEqual(await runProgram('program.cjs'), { code: 0, stdout: 'function true\n', stderr: '' });
  assert.deepEqual(await runProgram('program.mjs'), { code: 0, stdout: 'undefined true\n', stderr: '' });
});
