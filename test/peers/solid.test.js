import * as theirs from '@solid-primitives/timer';
import * as ours from 'tickover/solid';
import { expect, test } from 'vitest';
import { inRoot, signal } from '../hosts/solid.js';
import { advance } from '../support/time.js';
import { cellsOf, play } from './play.js';

const PACKAGES = { tickover: ours, '@solid-primitives/timer': theirs };

const KINDS = {
  timeout: (from, callback, delay) => from.createTimer(callback, delay, setTimeout),
  interval: (from, callback, delay) => from.createTimer(callback, delay, setInterval),
  loop: (from, callback, delay) => from.createTimeoutLoop(callback, delay),
};

// prettier-ignore
test.each(cellsOf(PACKAGES, [
  ['an interval with a new delay', { kind: 'interval', 250: 2000 }, [1750, 3750], [1750, 3750]],
  ['an interval with a pause', { kind: 'interval', 250: false, 2000: 1000 }, [2750, 3750], [2750, 3750]],
  ['a timeout with a new delay', { kind: 'timeout', 250: 2000 }, [1750], [1750, 3750]],
  ['a timeout with a new delay once fired', { kind: 'timeout', 1500: 500 }, [1000], [1000]],
  ['a callback that changes its delay', { kind: 'interval', call: 2000 }, [1000, 3000], [1000, 1000, 3000]],
  ['a loop with a new delay', { kind: 'loop', 250: 2000 }, [1000, 3000], [1000, 3000]],
  ['a loop that goes from false to a number', { kind: 'loop', 0: false, 2000: 1000 }, [3000, 4000], []],
]))('$name: $situation', ({ use, changes, outcome }) => {
  function mount(callback, first) {
    const [delay, setDelay] = signal(first);
    inRoot(() => KINDS[changes.kind](use, callback, delay));
    return setDelay;
  }
  expect(play(mount, changes)).toEqual(outcome);
});

test.each([
  ['tickover', 122],
  ['@solid-primitives/timer', 110],
])('%s: what createPolled goes on from when a signal changes', (name, value) => {
  const [step, setStep] = signal(1);
  const [total] = inRoot(() => PACKAGES[name].createPolled((sum) => sum + step(), 100, 100));
  advance(1100);
  setStep(10);
  expect(total()).toBe(value);
});
