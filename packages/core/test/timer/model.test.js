import fc from 'fast-check';
import { interval, timeout } from 'tickover';
import { expect, test } from 'vitest';
import { stallingClock } from '../../../../test/support/stalling-clock.js';
import { toggle } from '../../../../test/support/tools.js';

/** The contract at its plainest: it steps through each millisecond, and knows only a fraction. */
function model(repeats, firstDelay, onCall) {
  let [control, delay, held, calling] = ['running', firstDelay, false, false];
  let [done, count] = [0, 0];
  const alive = () => control === 'running' || control === 'paused';
  const forget = () => ([done, count] = [0, 0]);
  const status = () => {
    if (!alive()) return control;
    if (delay === null) return 'stopped';
    return delay === false || held ? 'paused' : control;
  };
  const call = () => {
    count++;
    if (!repeats) control = 'finished';
    calling = true;
    onCall();
    calling = false;
  };
  const self = {
    state: () => ({ status: status(), count }),
    start: () => (alive() ? self.resume() : self.restart()),
    pause: () => alive() && (control = 'paused'),
    resume: () => alive() && (control = 'running'),
    stop: () => forget() && (control = 'stopped'),
    restart: () => forget() && (control = 'running'),
    hold: (value) => (held = value),
    setDelay(next) {
      delay = next;
      if (next === null && forget() && control === 'finished') control = 'running';
    },
    fire() {
      if (calling || !['running', 'paused'].includes(status())) return;
      done = 0;
      call();
    },
    pass: (ms) => status() === 'running' && (done += ms / delay),
    wake() {
      if (status() !== 'running' || done < 1) return;
      done %= 1;
      call();
    },
  };
  return self;
}

// Powers of two keep every fraction exact.
const delay = fc.constantFrom(16, 32, 64, 128);
const action = fc.oneof(
  fc.tuple(fc.constantFrom('start', 'pause', 'resume', 'stop', 'restart', 'fire')),
  fc.tuple(fc.constant('setDelay'), fc.oneof(delay, delay, fc.constantFrom(false, null))),
  fc.tuple(fc.constant('hold'), fc.boolean()),
);
const step = fc.oneof(
  action,
  fc.tuple(fc.constant('wait'), fc.integer({ min: 1, max: 150 })),
  fc.tuple(fc.constant('stall'), fc.integer({ min: 1, max: 300 })),
);
const program = fc.record({
  repeats: fc.boolean(),
  first: delay,
  steps: fc.array(step, { maxLength: 40, size: 'max' }),
  // What each call does to its own timer.
  inside: fc.array(fc.option(action), { maxLength: 8 }),
});

test('any sequence of controls, delays, stalls and re-entrant calls matches the model', () => {
  const property = fc.property(program, ({ repeats, first, steps, inside }) => {
    const clock = stallingClock();
    const condition = toggle();
    const [actual, expected] = [[], []];
    let time = 0;

    const onReal = ([name, value]) => (name === 'hold' ? condition.set(value) : real[name](value));
    const onModel = ([name, value]) => ideal[name](value);
    const noteIn = (calls, perform) => () => {
      const next = inside[calls.push(time) - 1];
      if (next) perform(next);
    };
    const create = repeats ? interval : timeout;
    const real = create(noteIn(actual, onReal), first, { clock, pauseWhen: condition });
    const ideal = model(repeats, first, noteIn(expected, onModel));

    function pass(ms) {
      time += ms;
      clock.block(ms);
      clock.advanceTo(time);
      ideal.pass(ms);
      ideal.wake();
    }

    for (const [name, value] of steps) {
      if (name === 'wait') for (let ms = 0; ms < value; ms++) pass(1);
      else if (name === 'stall') pass(value);
      else [onReal, onModel].forEach((perform) => perform([name, value]));
      expect({ status: real.status, count: real.count }).toEqual(ideal.state());
    }

    expect(actual).toEqual(expected);
    real.stop();
    expect([clock.pending(), condition.listeners.size]).toEqual([[], 0]);
  });
  fc.assert(property, { seed: 1750, numRuns: 500 });
});
