// The worker's two pure decisions: what to do next, and what to make of an answer.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { nextAction } from '../../dist/src/data-router/delivery/next-action.js';
import { judge } from '../../dist/src/data-router/delivery/verdict.js';
import { HEALTHY, RUN_LENGTH, withinLimits } from '../../dist/src/outbound/endpoint-health.js';
import { holds } from '../support/properties.js';

const LISTS = ['live', 'replay', 'retry'];
const NOW = 1_000_000;
const POLICY = { initialMs: 100, maxMs: 10_000, releaseWaitMs: 5000 };

const mostly = (usual, other) => fc.oneof({ arbitrary: fc.constant(usual), weight: 3 }, other);
const anyTime = fc.integer({ min: NOW - 50, max: NOW + 50 });
const anyList = fc.record({
  next: fc.option(fc.record({ expiresAt: mostly(NOW + 1000, anyTime), mustGiveUp: mostly(false, fc.boolean()) }), {
    nil: undefined,
    freq: 3,
  }),
  readAt: fc.oneof(fc.constantFrom(0, Infinity), anyTime),
  inFlight: mostly(0, fc.nat(2)),
});
const anyState = fc.record({
  isStopping: mostly(false, fc.boolean()),
  hasLease: mostly(true, fc.boolean()),
  limits: fc.option(
    fc.record({
      isHeld: mostly(false, fc.boolean()),
      isDeleted: mostly(false, fc.boolean()),
      concurrency: fc.integer({ min: 1, max: 4 }),
      maxUnfinished: fc.constant(8),
    }),
    { nil: undefined, freq: 20 },
  ),
  health: fc.record({
    failedRounds: mostly(0, fc.nat(2)),
    resumesAt: mostly(0, anyTime),
    askedUntil: mostly(0, anyTime),
  }),
  nextSendAt: mostly(0, anyTime),
  unfinished: fc.nat(8),
  isReading: mostly(false, fc.boolean()),
  lists: fc.record({ live: anyList, replay: anyList, retry: anyList }),
  lastList: fc.constantFrom(...LISTS),
});

const inFlightOf = ({ lists }) => LISTS.reduce((sum, list) => sum + lists[list].inFlight, 0);

/** Fails too if the generated states never lead to that kind of action. */
function wheneverItDecides(kind, check) {
  let count = 0;
  const property = fc.property(anyState, (state) => {
    const action = nextAction(state, NOW);
    if (action.kind !== kind) return;
    count++;
    check(state, action);
  });
  holds(property, 5000);
  assert.ok(count > 50, `only ${count} states led to ${kind}`);
}

test('a file is only sent under the lease, within every limit, and during a back-off only for its last attempt', () =>
  wheneverItDecides('send', (state, { list }) => {
    const { limits, health, lists } = state;
    assert.ok(state.hasLease && !state.isStopping && !limits.isHeld && !lists[list].next.mustGiveUp);
    assert.ok(inFlightOf(state) < limits.concurrency && state.unfinished < limits.maxUnfinished);
    assert.ok(NOW >= state.nextSendAt && NOW >= health.askedUntil);
    const isBackedOff = NOW < health.resumesAt || (health.failedRounds > 0 && inFlightOf(state) > 0);
    assert.ok(!isBackedOff || lists[list].next.expiresAt <= NOW);
  }));

test('a wait ends exactly when there is something to do', () =>
  wheneverItDecides('wait', (state, { until }) => {
    assert.ok(until > NOW);
    assert.equal(nextAction(state, Math.min(until - 1, 2 * NOW)).kind, 'wait');
    if (until !== Infinity) assert.notEqual(nextAction(state, until).kind, 'wait');
  }));

test('only empty lists are read, one read at a time', () =>
  wheneverItDecides('read', (state, { lists }) => {
    assert.ok(state.hasLease && !state.isReading && lists.length > 0);
    for (const list of lists) assert.ok(!state.lists[list].next && state.lists[list].readAt <= NOW);
  }));

test('nothing is given up without a reason or without the lease, and nothing is left unfinished at the exit', () => {
  wheneverItDecides('giveUp', (state, { list }) => assert.ok(state.hasLease && state.lists[list].next.mustGiveUp));
  wheneverItDecides('exit', (state) => assert.ok(state.isStopping && state.unfinished === 0 && !state.isReading));
});

test('lists that have files take turns, and retries never take the last place from the others', () => {
  const file = { expiresAt: Infinity, mustGiveUp: false };
  const someLists = fc.subarray(LISTS, { minLength: 1 });
  holds(
    fc.property(
      someLists,
      fc.constantFrom(...LISTS),
      fc.integer({ min: 2, max: 16 }),
      (filled, lastList, concurrency) => {
        const lists = Object.fromEntries(
          LISTS.map((list) => [
            list,
            { next: filled.includes(list) ? file : undefined, readAt: Infinity, inFlight: 0 },
          ]),
        );
        const limits = { concurrency, maxUnfinished: 100 };
        const state = { hasLease: true, limits, health: HEALTHY, nextSendAt: 0, unfinished: 0, lists, lastList };
        const served = filled.map(() => (state.lastList = nextAction(state, NOW).list));
        assert.deepEqual(served.toSorted(), filled);

        lists.retry.inFlight = concurrency - 1;
        assert.equal(
          nextAction(state, NOW).list !== undefined,
          filled.some((list) => list !== 'retry'),
        );
        assert.notEqual(nextAction(state, NOW).list, 'retry');
      },
    ),
  );
});

const anyAttempt = fc.oneof(
  fc.record({
    status: fc.integer({ min: 100, max: 599 }),
    retryAfter: mostly(undefined, fc.constantFrom('2', '999999')),
  }),
  fc.record({ status: fc.constantFrom(204, 401, 404, 408, 429, 500, 503) }),
  fc.record({ status: fc.constant(-1), failure: fc.constantFrom('unreachable', 'broken') }),
);
const tryWith = (attempt, fields) => ({
  delivery: { attempts: 0, lastStatus: null },
  method: 'PUT',
  attempt,
  isPrivileged: false,
  timeLeftMs: 1_000_000,
  isOutdated: false,
  ...fields,
});
const anyRandom = fc.double({ min: 0, max: 0.999, noNaN: true });

test('whatever the answers, only a 2xx delivers, and no wait exceeds its limit or the time that the file has left', () => {
  const anyStep = fc.record({
    attempt: anyAttempt,
    attempts: fc.nat(2000),
    timeLeftMs: fc.integer({ min: -10, max: 20_000 }),
    random: anyRandom,
    laterMs: fc.nat(20_000),
  });
  holds(
    fc.property(fc.array(anyStep, { maxLength: 40 }), (steps) => {
      let health = HEALTHY;
      let now = NOW;
      for (const { attempt, attempts, timeLeftMs, random, laterMs } of steps) {
        now += laterMs;
        const judged = judge(
          tryWith(attempt, { delivery: { attempts, lastStatus: null }, timeLeftMs }),
          health,
          POLICY,
          now,
          random,
        );
        const { verdict } = judged;
        health = judged.health;
        assert.equal(verdict.kind === 'delivered', attempt.status >= 200 && attempt.status < 300);
        if (verdict.kind === 'again')
          assert.ok(verdict.dueAt > now && verdict.dueAt <= now + Math.min(POLICY.maxMs, timeLeftMs));
        if (verdict.reason === 'retriesExhausted') assert.ok(timeLeftMs <= 0);
        if (verdict.reason === 'notRetryable')
          assert.ok(attempt.status >= 300 && attempt.status < 500 && ![408, 429].includes(attempt.status));
        assert.ok(health.resumesAt <= now + POLICY.maxMs && health.askedUntil <= now + 3_600_000);
        assert.ok(withinLimits(health, POLICY, now - 86_400_000).resumesAt <= now - 86_400_000 + POLICY.maxMs);
      }
    }),
  );
});

test('an endpoint that never handles a file costs three dead letters at most, whatever the files have met before', () => {
  const anyStep = fc.record({
    status: fc.constantFrom(302, 401, 403, 404, 405, 429, 503),
    lastStatus: fc.constantFrom(null, -1, 404, 500),
    laterMs: fc.nat(20_000),
  });
  holds(
    fc.property(fc.array(anyStep, { maxLength: 60, size: 'max' }), (steps) => {
      let health = HEALTHY;
      let now = NOW;
      let deadLetters = 0;
      for (const { status, lastStatus, laterMs } of steps) {
        const judged = judge(
          tryWith({ status }, { delivery: { attempts: 1, lastStatus } }),
          health,
          POLICY,
          (now += laterMs),
          0.5,
        );
        health = judged.health;
        if (judged.verdict.kind === 'givenUp') deadLetters++;
      }
      assert.ok(deadLetters <= RUN_LENGTH);
    }),
  );
});

test('files that fail again and again in their own way never start a back-off', () =>
  holds(
    fc.property(fc.array(fc.constantFrom(408, 500, 502, 503, 504, -1), { maxLength: 40 }), (statuses) => {
      let health = HEALTHY;
      for (const status of statuses) {
        const attempt = { status, failure: status === -1 ? 'broken' : undefined };
        ({ health } = judge(
          tryWith(attempt, { delivery: { attempts: 1, lastStatus: status } }),
          health,
          POLICY,
          NOW,
          0.5,
        ));
      }
      assert.deepEqual(health, HEALTHY);
    }),
  ));

test('attempts that fail together count as one, and a success ends the back-off but not a wait that was asked for', () => {
  const after = (health, attempt, now) => judge(tryWith(attempt), health, POLICY, now, 0.5).health;
  let health = HEALTHY;
  for (const now of [0, 1, 2]) health = after(health, { status: 429 }, now);
  assert.equal(health.resumesAt, 100);
  health = after(health, { status: 429, retryAfter: '2' }, 100);
  assert.equal(health.resumesAt, 300);
  assert.deepEqual(after(health, { status: 204 }, 101), { ...HEALTHY, askedUntil: 2100, askedMs: 2000 });
});
