import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import sqlite3 from 'sqlite3';
import { returningValue } from '../../dist/src/storage/sql.js';
import { Procedures } from '../../dist/src/storage/sqlite/procedures.js';
import { Statements } from '../../dist/src/storage/sqlite/statements.js';
import { onEnd, temporaryDirectory } from '../support/cleanup.js';

async function open(t) {
  const connection = new sqlite3.Database(join(temporaryDirectory(t), 'test.db'));
  const statements = new Statements(connection);
  onEnd(t, () => (statements.finalizeAll(), new Promise((resolve) => connection.close(resolve))));
  await statements.executeScript('create table items (id integer primary key autoincrement, name text unique, body)');
  const rowsOf = async (sql, bindings = []) => (await statements.execute('all', sql, bindings)).rows;
  return { procedures: new Procedures(statements), rowsOf };
}

const insert = (...names) =>
  returningValue(
    { table: 'items', change: 'insert into items (name) select value from json_each(?)', value: "id || ' ' || name" },
    [JSON.stringify(names)],
  );

const change = (start, pattern) =>
  returningValue({ table: 'items', change: start, where: 'name like ?', value: 'id' }, [pattern]);

const sorted = (lists) => lists.map((rows) => rows.map(({ value }) => value).sort());

test('a procedure returns and stores what its statements do when they run one by one', async (t) => {
  const [together, apart] = [await open(t), await open(t)];
  const bytes = Buffer.from([0, 255, 63, 39]);
  const lists = [
    [insert('a', 'ab', 'it\'s "?" \u{1F600}'), insert(), change('update items set body = 1', 'a%')],
    [insert('b'), insert('c', 'd'), change('update items set body = 1', 'none')],
    [change('delete from items', 'a%'), { sql: 'update items set body = ? where name = ?', bindings: [bytes, 'b'] }],
  ];
  for (const list of lists) {
    const expected = [];
    for (const { sql, bindings } of list) expected.push(await apart.rowsOf(sql, bindings));
    assert.ok(together.procedures.canRun(list));
    assert.deepEqual(sorted(await together.procedures.run(list)), sorted(expected));
  }
  const stored = await together.rowsOf('select * from items');
  assert.equal(stored.length, 4);
  assert.deepEqual(stored, await apart.rowsOf('select * from items'));
  assert.deepEqual(await together.rowsOf("select name from sqlite_master where type in ('view', 'trigger')"), []);
});

test('a procedure whose last statement fails stores nothing, and can run again', async (t) => {
  const { procedures, rowsOf } = await open(t);
  await assert.rejects(procedures.run([insert('a'), insert('b', 'a')]), /UNIQUE constraint failed/);
  assert.deepEqual(await rowsOf('select * from items'), []);
  assert.deepEqual(sorted(await procedures.run([insert('a'), insert('b')])), [['1 a'], ['2 b']]);
});

test('only a limited number of procedures is kept, and one that was dropped is made again', async (t) => {
  const { procedures, rowsOf } = await open(t);
  for (let turn = 0; turn < 140; turn++)
    await procedures.run([insert(`n${turn}`), change(`update items set body = ${turn % 70}`, `n${turn}`)]);
  assert.deepEqual(await rowsOf("select count(*) as views from sqlite_temp_master where type = 'view'"), [
    { views: 64 },
  ]);
  assert.deepEqual(await rowsOf('select count(*) as matching from items where body = (id - 1) % 70'), [
    { matching: 140 },
  ]);
});

test('what a trigger cannot hold is left to the commit thread', async (t) => {
  const { procedures } = await open(t);
  for (const sql of ['select 1', 'with x as (select 1) delete from items', 'delete from items returning id'])
    assert.equal(procedures.canRun([insert('a'), { sql, bindings: [] }]), false, sql);
});
