// Measures a feature at its usual size and at ten times that, on two servers that take turns.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { withOwner } from '../support/cleanup.js';
import { ADMIN, startServer } from '../support/server.js';
import { times } from '../support/waiting.js';
import { repeat } from './measuring.js';
import { inRounds } from './report.js';

/** Work whose cost for each item follows the size would take 10 times as long. */
const FLAT = { atMost: 2 };
const MAX_ROUNDS = 3;

/** Of all its threads. The scheduler counts nanoseconds, where /proc/PID/stat has only hundredths of a second. */
function cpuMicrosecondsOf({ child }) {
  const tasks = `/proc/${child.pid}/task`;
  const nanoseconds = readdirSync(tasks).map((id) => Number.parseInt(readFileSync(`${tasks}/${id}/schedstat`, 'utf8')));
  return nanoseconds.reduce((sum, one) => sum + one, 0) / 1000;
}

/** Calls `work` with 0, 1, 2… from a few loops. Resolves to `count`. */
export const each = (count, work) => repeat(16, (done) => done >= count, work);

/** The same, one call after the other. */
export const inTurn = (count, work) => repeat(1, (done) => done >= count, work);

/** A load that only waits, for what a server does by itself. Its items are the seconds for each of `size` things. */
export const idling = (seconds, size) => () => delay(seconds * 1000, seconds * size);

/** The super-user's view of a new server, with short forms of the calls that fill it. */
async function startCaller(owner, options) {
  const root = (await startServer(owner, { 'drain-timeout': '100ms', ...options })).as({ auth: ADMIN });
  const post = (status) => async (path, json) => (await root.expect(status, 'POST', `/api/v1/${path}`, { json })).json;
  async function publish(topic, count, eventOf) {
    for (let start = 0; start < count; start += 1000) {
      const events = times(Math.min(1000, count - start), (n) => eventOf(start + n));
      await post(200)(`topics/${topic}/events`, { events });
    }
  }
  return Object.assign(root, { create: post(201), ask: post(200), publish });
}

/**
 * Each feature has its `usual` size, the `options` of its servers, and `fill`, which resolves to its loads by name.
 * A load resolves to the number of items that it handled, and the figure is the server's processor time for each.
 */
export async function compareGrowth({ report, rounds }, features) {
  for (const [things, { usual, options, fill }] of Object.entries(features)) {
    await withOwner(async (owner) => {
      const sides = [];
      for (const size of [usual, 10 * usual]) {
        const root = await startCaller(owner, options);
        sides.push({ root, loads: await fill(root, size, owner) });
      }
      async function costOf({ root, loads }, work) {
        const before = cpuMicrosecondsOf(root.process);
        const items = await loads[work]();
        return (cpuMicrosecondsOf(root.process) - before) / items;
      }
      const [few, many] = [usual, 10 * usual].map((size) => size.toLocaleString('en'));
      for (const work of Object.keys(sides[0].loads)) {
        const results = await inRounds(Math.min(rounds, MAX_ROUNDS), async () => ({
          [few]: await costOf(sides[0], work),
          large: await costOf(sides[1], work),
        }));
        report.ratio(`${many} ${things}: ${work}`, results, 'large', 'µs', few, FLAT);
      }
    });
  }
}
