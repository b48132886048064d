import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import { createTopic } from '../../support/message-router.js';
import { startServer } from '../../support/server.js';
import { eventually } from '../../support/waiting.js';
import { cpuSecondsOf, createClient, memoryOf, secondsOf } from '../measuring.js';

const POLLS = 5000;
const IDLE_SECONDS = 10;

export async function run({ owner, report }) {
  const server = await startServer(owner);
  const [topic, client] = [await createTopic(server), createClient(owner)];
  const polls = [];
  while (polls.length < POLLS) {
    for (let n = 0; n < 500; n++)
      polls.push(client('GET', `${server.url}/events/${topic.name}/${polls.length}/a?timeout=300000`));
    await eventually(async () => (await server.getJson(`${topic.path}/groups`)).length === polls.length);
  }
  // The garbage of setting up is collected a while after the work ends.
  await delay(IDLE_SECONDS * 2000);
  const before = cpuSecondsOf(server.process);
  await delay(IDLE_SECONDS * 1000);
  report.value(
    '5,000 waiting polls, CPU use',
    (100 * (cpuSecondsOf(server.process) - before)) / IDLE_SECONDS,
    '% of a core',
    { atMost: 2 },
  );
  report.value('5,000 waiting polls, resident memory', memoryOf(server.process, 'VmRSS'), 'MB');
  const elapsed = await secondsOf(() => Promise.all([topic.publish(['wake']), ...polls]));
  for (const reply of await Promise.all(polls)) assert.equal(String(reply), '["wake"]');
  report.value('5,000 waiting polls, all answered after one publish', elapsed * 1000, 'ms');
}
