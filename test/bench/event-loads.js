import assert from 'node:assert/strict';
import { createClient, secondsOf, wrk } from './measuring.js';

export const EVENT = JSON.stringify({ cell: 7, state: 'down', detail: 'x'.repeat(987) });

/** Events a second, published `perRequest` at a time as JSON. */
export async function publishRate(owner, seconds, url, perRequest, headers) {
  const body = perRequest === 1 ? EVENT : `[${Array(perRequest).fill(EVENT)}]`;
  return (
    perRequest * (await wrk(owner, seconds, url, { headers: { 'Content-Type': 'application/json', ...headers }, body }))
  );
}

/** Events a second that one consumer, which parses each reply, takes from the start of a topic to its end. */
export async function consumeRate(owner, topic, headers) {
  const client = createClient(owner);
  const url = `${topic.server.url}/events/${topic.name}/group/member?from=start&timeout=0`;
  let count = 0;
  const elapsed = await secondsOf(async () => {
    for (let events; (events = JSON.parse(await client('GET', url, headers))).length > 0;) count += events.length;
  });
  assert.equal((await topic.group('group')).position, count);
  return count / elapsed;
}

/** The three event loads. Each publishes to a new topic. */
export async function eventRates(owner, seconds, newTopic, headers) {
  const [singles, batches] = [await newTopic(), await newTopic()];
  const urlOf = ({ server, name }) => `${server.url}/events/${name}`;
  return {
    single: await publishRate(owner, seconds, urlOf(singles), 1, headers),
    publishing: await publishRate(owner, seconds, urlOf(batches), 100, headers),
    consuming: await consumeRate(owner, batches, headers),
  };
}
