// A name pattern is translated for each engine. Both must choose the same names.
import assert from 'node:assert/strict';
import * as file from 'node:test';
import { test } from 'node:test';
import fc from 'fast-check';
import knex from 'knex';
import { compileNamePatterns, whereNameMatches } from '../../../dist/src/data-router/store/name-patterns.js';
import { onEnd } from '../../support/cleanup.js';
import { startPostgres } from '../../support/engines.js';
import { assertBounded, forAllAsync, outcomeOf, REFUSED, textOf } from './fuzzing.js';

const CHARACTERS = [...'abcB-^!]*.é😀\n'];
const NAMES = CHARACTERS.flatMap((first) => [first, ...CHARACTERS.map((second) => first + second)]);

async function engineWithNames(options) {
  const db = knex({ useNullAsDefault: true, ...options });
  onEnd(file, () => db.destroy());
  await db.schema.createTable('names', (table) => void [table.integer('id'), table.text('file_name')]);
  await db('names').insert(NAMES.map((name, id) => ({ id, file_name: name })));
  return (pattern) => db('names').where(whereNameMatches(db, pattern)).orderBy('id').pluck('file_name');
}

test('SQLite and PostgreSQL match the same names with any pattern that is taken', async () => {
  const inSqlite = await engineWithNames({ client: 'sqlite3', connection: { filename: ':memory:' } });
  const inPostgres = await engineWithNames({ client: 'pg', connection: `${(await startPostgres(file)).url}/postgres` });
  assert.deepEqual(await inSqlite('{a,[b-c]}\\*'), ['a*', 'b*', 'c*']);
  const inClass = textOf([...'ac-^!é😀'], 5).map((members) => `[${members}]`);
  const pattern = fc
    .array(fc.oneof(inClass, fc.constantFrom(...CHARACTERS, ...'**??{},[\\')), { minLength: 1, maxLength: 4 })
    .map((pieces) => pieces.join(''));
  await forAllAsync(
    pattern,
    async (text) => {
      if (outcomeOf(() => compileNamePatterns([text])) !== REFUSED)
        assert.deepEqual(await inSqlite(text), await inPostgres(text));
    },
    1000,
  );
  assertBounded('{a,b}[!c-e]*\\?{,x}', 1024, (text) => compileNamePatterns([text]));
});
