import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BatchedReads } from '../../dist/src/storage/batched-reads.js';

test('requests that wait share a query, keys take turns, and a failure fails only its own batch', async () => {
  const batches = [];
  const reads = new BatchedReads(3, async (requests) => {
    batches.push(requests);
    if (requests.includes('a2')) throw new Error('away');
    return (request) => request.toUpperCase();
  });
  const requests = ['a1', 'a2', 'a3', 'a4', 'a5', 'b1'];
  const results = await Promise.all(requests.map((one) => reads.read(one[0], one).catch(({ message }) => message)));
  assert.deepEqual(batches, [['a1'], ['a2', 'b1', 'a3'], ['a4', 'a5']]);
  assert.deepEqual(results, ['A1', 'away', 'away', 'A4', 'A5', 'away']);
});
