// The condition that narrows every list to a caller's teams.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { whereInScope } from '../../dist/src/storage/team-scope.js';
import { openTestStorage } from '../support/storage.js';
import { times } from '../support/waiting.js';

test('a scope has its teams and those below its parents, also for an admin of 2,000 teams', async (t) => {
  const { db } = await openTestStorage(t);
  const names = ['a_b', 'a_b.c', 'a_b.c.d', 'a_b-c', 'a_b0', 'a_bc.d', 'aXb.c', 'A_b.c', 'shared', 'shared.below'];
  await db.write((trx) => trx('aaf_namespaces').insert(names.map((name) => ({ name }))));
  const parents = ['a_b', ...times(2000, (n) => `other${n}`)];
  const scope = { isEverything: false, teams: [...parents, 'shared'], parents };
  const found = await db.read('aaf_namespaces').where(whereInScope(scope, 'name')).pluck('name');
  assert.deepEqual(found.sort(), ['a_b', 'a_b.c', 'a_b.c.d', 'shared']);
});
