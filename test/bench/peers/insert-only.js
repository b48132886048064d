// The most that a server on SQLite can reach: it stores the bodies that wait in one synced insert, and routes and checks nothing.
// node insert-only.js DIRECTORY http|koa
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import Koa from 'koa';
import sqlite3 from 'sqlite3';

const [directory, framework] = process.argv.slice(2);
const ANSWER = '{"count":1}';

const db = new sqlite3.Database(join(directory, 'events.db'));
await promisify(db.exec).call(
  db,
  `pragma page_size = 8192; pragma journal_mode = wal; pragma synchronous = full; pragma wal_autocheckpoint = 4000;
  create table chunks (id integer primary key, bytes blob)`,
);
const insert = db.prepare('insert into chunks (bytes) values (?)');

let waiting = [];
let isCommitting = false;

function commit() {
  const taken = waiting;
  waiting = [];
  isCommitting = taken.length > 0;
  if (!isCommitting) return;
  insert.run([Buffer.concat(taken.flatMap(({ chunks }) => chunks))], (error) => {
    if (error) throw error;
    // As in Trunkline, the next commit starts before the replies are sent.
    if (waiting.length > 0) commit();
    else setImmediate(commit);
    for (const { onStored } of taken) onStored();
  });
}

function store(req, onStored) {
  const chunks = [];
  req.on('data', (chunk) => chunks.push(chunk));
  req.on('end', () => {
    waiting.push({ chunks, onStored });
    if (!isCommitting) setImmediate(commit);
    isCommitting = true;
  });
}

function koaListener() {
  const app = new Koa().use(async (ctx) => {
    await new Promise((resolve) => store(ctx.req, resolve));
    ctx.body = ANSWER;
  });
  // wrk resets its connections when it ends, which Koa would log.
  app.silent = true;
  return app.callback();
}

const listener = framework === 'koa' ? koaListener() : (req, res) => store(req, () => res.end(ANSWER));
const server = createServer({ keepAliveTimeout: 600_000 }, listener);
server.listen(0, '127.0.0.1', () => console.log(`listening on http://127.0.0.1:${server.address().port}`));
