import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SteadyClock } from '../../dist/src/support/clock.js';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../dist/src/support/units.js';

const START = Date.UTC(2030, 0, 1);
const WAIT_MS = 10 * MINUTE_MS;

/** `pass` moves both of the system's clocks. `errorMs` is how far its wall clock is from the true time. */
function systemWithClock(errorMs = 0) {
  const system = {
    elapsedMs: 0,
    errorMs,
    jumpsFollowed: 0,
    logged: [],
    pass: (ms) => (system.elapsedMs += ms),
    trueTime: () => START + system.elapsedMs,
  };
  const log = (...args) => system.logged.push(args.at(-1));
  const sources = { wallMs: () => system.trueTime() + system.errorMs, monotonicMs: () => system.elapsedMs + 0.25 };
  const clock = new SteadyClock(WAIT_MS, { info: log, warn: log }, sources);
  clock.onJump(() => system.jumpsFollowed++);
  return { system, clock };
}

function assertBothTimes(clock, expected) {
  assert.equal(clock.now(), expected);
  assert.equal(clock.nowForExpiry(), expected);
}

test('small corrections are followed at once, however many add up', () => {
  const { system, clock } = systemWithClock();
  for (const stepMs of [900, 900, 900, -900]) {
    system.pass(1000);
    system.errorMs += stepMs;
    assertBothTimes(clock, system.trueTime() + system.errorMs);
  }
  assert.deepEqual(system.logged, []);
});

for (const [direction, jumpMs] of Object.entries({ ahead: 400 * DAY_MS, back: -HOUR_MS })) {
  test(`a short jump ${direction} changes nothing, and is logged once`, async () => {
    const { system, clock } = systemWithClock();
    system.errorMs = jumpMs;
    assertBothTimes(clock, START);
    system.pass(WAIT_MS - 1);
    assertBothTimes(clock, system.trueTime());
    system.errorMs = 0;
    system.pass(WAIT_MS);
    assertBothTimes(clock, system.trueTime());
    await Promise.resolve();
    assert.equal(system.jumpsFollowed, 0);
    assert.deepEqual(system.logged, ['the system clock jumped', 'the system clock is back in step']);
  });

  test(`a jump ${direction} that lasts is followed, and announced once`, async () => {
    const { system, clock } = systemWithClock();
    system.errorMs = jumpMs;
    clock.now();
    system.pass(WAIT_MS);
    assertBothTimes(clock, system.trueTime() + jumpMs);
    await Promise.resolve();
    assert.equal(system.jumpsFollowed, 1);
  });
}

test('a second jump starts the wait again', () => {
  const { system, clock } = systemWithClock();
  for (const errorMs of [DAY_MS, 2 * DAY_MS]) {
    system.errorMs = errorMs;
    clock.now();
    system.pass(WAIT_MS - 1);
    assertBothTimes(clock, system.trueTime());
  }
  system.pass(1);
  assertBothTimes(clock, system.trueTime() + 2 * DAY_MS);
});

test('a short stop changes nothing', () => {
  const { system, clock } = systemWithClock();
  clock.resumeFrom(START - HOUR_MS);
  assertBothTimes(clock, START);
  assert.deepEqual(system.logged, []);
});

test('after a long stop the time is used at once, but expiry waits', () => {
  const { system, clock } = systemWithClock();
  clock.resumeFrom(START - DAY_MS);
  system.pass(WAIT_MS - 1);
  assert.equal(clock.now(), system.trueTime());
  assert.equal(clock.nowForExpiry(), system.trueTime() - DAY_MS);
  system.pass(1);
  assertBothTimes(clock, system.trueTime());
});

test('after a long stop, a jump to before the last run is not followed at once', () => {
  const { system, clock } = systemWithClock();
  clock.resumeFrom(START - DAY_MS);
  system.errorMs = -400 * DAY_MS;
  assert.equal(clock.now(), START);
});

test('a start with the clock far ahead expires nothing, and takes the right time as soon as it comes', async () => {
  const { system, clock } = systemWithClock(400 * DAY_MS);
  clock.resumeFrom(START);
  assert.equal(clock.nowForExpiry(), START);
  system.pass(1000);
  system.errorMs = 0;
  assertBothTimes(clock, system.trueTime());
  await Promise.resolve();
  assert.equal(system.jumpsFollowed, 1);
});

test('a start with the clock set back goes on from the last run, until that time has lasted', () => {
  const { system, clock } = systemWithClock(-DAY_MS);
  clock.resumeFrom(START);
  assertBothTimes(clock, START);
  system.pass(WAIT_MS);
  assertBothTimes(clock, system.trueTime() - DAY_MS);
});

test('a start with the clock set back takes the right time as soon as it comes', () => {
  const { system, clock } = systemWithClock(-400 * DAY_MS);
  clock.resumeFrom(START - DAY_MS);
  assertBothTimes(clock, START - DAY_MS);
  system.pass(1000);
  system.errorMs = 0;
  assert.equal(clock.now(), system.trueTime());
  // Nothing shows that this time is the right one either.
  assert.equal(clock.nowForExpiry(), system.trueTime() - DAY_MS);
  system.pass(WAIT_MS);
  assertBothTimes(clock, system.trueTime());
});
