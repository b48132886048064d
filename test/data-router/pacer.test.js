import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Pacer } from '../../dist/src/support/pacer.js';

function pacing(perTurn) {
  const pacer = new Pacer(perTurn);
  const order = [];
  const ask = (...keys) => Promise.all(keys.map(async (key) => (await pacer.turn(key), order.push(key))));
  return { pacer, order, ask };
}

test('a burst under one key lets another key go in the next turn', async () => {
  const { order, ask } = pacing(2);
  await ask('wide', 'wide', 'wide', 'wide', 'wide', 'quiet');
  assert.deepEqual(order, ['wide', 'wide', 'wide', 'quiet', 'wide', 'wide']);
});

test('a paused key waits until it is resumed, and the others go on', async () => {
  const { pacer, order, ask } = pacing(1);
  pacer.pause('wide');
  const held = ask('wide', 'wide');
  await ask('quiet', 'quiet', 'quiet');
  await nextTurn();
  await nextTurn();
  assert.deepEqual(order, ['quiet', 'quiet', 'quiet']);
  pacer.resume('wide');
  await held;
  assert.deepEqual(order.slice(3), ['wide', 'wide']);
});
