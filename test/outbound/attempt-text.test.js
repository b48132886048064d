import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ANSWER_IN_TABLES, attemptText } from '../../dist/src/support/delivery-wording.js';

const inTable = (answer) => attemptText({ status: 502, durationMs: 3, answer }, ANSWER_IN_TABLES);

test("an error's duration does not read as part of its sentence", () => {
  const error = 'HTTP 301 to /new was not followed, because the subscription does not follow redirects';
  assert.equal(attemptText({ status: 301, error, durationMs: 24 }), `${error} (after 24 ms)`);
});

test("a table shows the words of an HTML page, and the whole answer keeps the page's markup", () => {
  const page = `<!DOCTYPE HTML>\n<html lang="en">\n<head><meta charset="utf-8"><style>p > b { color: red }</style></head>
    <body><h1>Bad gateway</h1><p>No route to billing.</p></body></html>`;
  assert.equal(inTable(page), 'HTTP 502 in 3 ms: Bad gateway No route to billing.');
  assert.match(attemptText({ status: 502, answer: page }), /<h1>Bad gateway<\/h1>/);
});

test('a page that was cut inside a tag or a script shows no part of either', () => {
  for (const end of ['<a href="/he', '<script>if (a > b'])
    assert.equal(inTable(`<html><title>Down</title>${end}`), 'HTTP 502 in 3 ms: Down');
});

test('an answer that is no HTML page keeps its angle brackets', () => {
  assert.equal(inTable('<error>size must be < 5</error>'), 'HTTP 502 in 3 ms: <error>size must be < 5</error>');
});
