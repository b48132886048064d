import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FILTER_CLASSES } from '../../dist/src/message-router/filters/classes.js';
import { Topic } from '../support/message-router.js';
import { startServer } from '../support/server.js';
import { codeBlocks, readPage } from './walk-through.js';

const page = readPage('docs/filters.md');

test('each example filter selects the events that the reference says', async (t) => {
  const topic = new Topic(await startServer(t));
  await topic.publish(codeBlocks(page, 'jsonl')[0].trim().split('\n'));
  const examples = [...page.matchAll(/^\| `(\{.*\})` \| (.*) \|$/gm)];
  assert.ok(examples.length > 20);
  for (const [, filter, selected] of examples) {
    const ids = (await topic.readAll({ filter: filter.replaceAll('\\|', '|') })).map((event) => JSON.parse(event).id);
    assert.equal(ids.join(', ') || 'none', selected, filter);
  }
});

test('the reference has every class', () => {
  for (const name of Object.keys(FILTER_CLASSES)) assert.ok(page.includes(`\`${name}\``), name);
});
