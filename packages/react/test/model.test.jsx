/*
 * Random arguments, controls, time and hiding, against models that share no code with the engine.
 * Each step first moves the model on, and then every render and effect that the step causes must
 * show the model's value. Time passes in steps of 100 ms, and every length is a multiple of that.
 */
import { act } from '@testing-library/react';
import fc from 'fast-check';
import * as React from 'react';
import {
  useCountdown,
  useInterval,
  usePolledAsync,
  useStopwatch,
  useTimerState,
} from 'tickover/react';
import { expect, test, vi } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';
import { record } from './recording.jsx';

const STEP = 100;

/** The controls, a delay and `pauseWhen`, as the manual gives them. `calls` counts callbacks. */
class Model {
  control = 'running';
  calls = 0;

  constructor(props) {
    this.props = props;
    this.reset();
  }

  /** Forgets progress. */
  reset() {}

  get alive() {
    return this.control === 'running' || this.control === 'paused';
  }

  /** While it is shown. */
  get status() {
    const { ms, hold } = this.props;
    if (!this.alive) return this.control;
    if (ms === null) return 'stopped';
    return ms === false || hold ? 'paused' : this.control;
  }

  pause() {
    if (this.alive) this.control = 'paused';
  }

  resume() {
    if (this.alive) this.control = 'running';
  }

  start() {
    if (this.alive) this.resume();
    else this.restart();
  }

  stop() {
    this.reset();
    this.control = 'stopped';
  }

  restart() {
    this.reset();
    this.control = 'running';
  }

  receive(props) {
    this.props = props;
  }
}

class IntervalModel extends Model {
  static use = function useIt({ ms, hold }, call) {
    const timer = useInterval(() => call(), ms, { pauseWhen: [hold], onDelayChange: 'restart' });
    return { ...timer, ...useTimerState(timer) };
  };
  static view = ({ status, count, delay }) => [status, count, delay];

  get value() {
    return [this.status, this.count, this.props.ms];
  }

  reset() {
    this.count = this.spent = 0;
    this.length ??= this.props.ms;
  }

  receive(props) {
    super.receive(props);
    if (props.ms === null) this.reset();
    else if (props.ms && props.ms !== this.length) [this.length, this.spent] = [props.ms, 0];
  }

  pass() {
    if ((this.spent += STEP) < this.length) return;
    this.spent = 0;
    this.count++;
    this.calls++;
  }
}

class CountdownModel extends Model {
  static use = function useIt({ ms, hold }, onFinish) {
    return useCountdown(ms, { every: STEP, pauseWhen: hold, onFinish });
  };
  static view = ({ status, remaining }) => [status, remaining];

  get value() {
    return [this.status, this.left];
  }

  reset() {
    if (this.props.ms !== false) this.length = this.props.ms;
    this.left = this.length ?? 0;
  }

  receive(props) {
    super.receive(props);
    if (props.ms === false || props.ms === this.length) return;
    this.reset();
    if (this.control === 'finished') this.control = 'running';
  }

  pass() {
    if ((this.left -= STEP) > 0) return;
    this.control = 'finished';
    this.calls++;
  }
}

class StopwatchModel extends Model {
  static use = function useIt({ every, hold }) {
    return useStopwatch({ every, pauseWhen: [false, hold] });
  };
  static view = ({ status, elapsed }) => [status, elapsed];

  constructor(props) {
    super({ ...props, ms: 0 });
  }

  get value() {
    return [this.status, this.elapsed - (this.elapsed % this.props.every)];
  }

  reset() {
    this.elapsed = 0;
  }

  receive(props) {
    super.receive({ ...props, ms: 0 });
  }

  pass() {
    this.elapsed += STEP;
  }
}

const props = fc.record(
  {
    ms: fc.constantFrom(200, 300, 500, 200, false, null),
    hold: fc.constantFrom(false, false, undefined, true),
    every: fc.constantFrom(100, 200),
    key: fc.constantFrom('a', 'b', 'c'),
  },
  { noNullPrototype: true },
);
const step = fc.oneof(
  { weight: 5, arbitrary: fc.integer({ min: 1, max: 4 }).map((steps) => ['pass', steps]) },
  { weight: 3, arbitrary: props.map((next) => ['render', next]) },
  { weight: 1, arbitrary: fc.constant(['render']) },
  {
    weight: 3,
    arbitrary: fc
      .constantFrom('start', 'pause', 'resume', 'stop', 'restart')
      .map((name) => ['control', name]),
  },
  { weight: React.Activity ? 1 : 0, arbitrary: fc.option(props).map((next) => ['hide', next]) },
);
const scripts = [props, fc.array(step, { maxLength: 25, size: 'max' }), fc.boolean()];
const SETTINGS = { seed: 1750, numRuns: 60 };

test.each([
  ['useInterval with useTimerState', IntervalModel],
  ['useCountdown', CountdownModel],
  ['useStopwatch', StopwatchModel],
])('no render or effect of %s shows a value that its model rejects', (_, Kind) => {
  const property = fc.property(...scripts, (first, steps, strict) => {
    const model = new Kind(first);
    const call = vi.fn();
    const hook = record((given) => Kind.use(given, call), first, { view: Kind.view, strict });
    let shown;

    /** A step that changes nothing need not render. */
    function check() {
      const seen = hook.take();
      if (seen.length) expect(seen).toEqual([model.value]);
      shown = seen[0] ?? shown;
      expect([shown, call.mock.calls.length]).toEqual([model.value, model.calls]);
    }
    function receive(next) {
      model.receive((first = next ?? first));
      return first;
    }

    try {
      check();
      for (const [kind, argument] of steps) {
        if (kind === 'pass') {
          for (let count = 0; count < argument; count++) {
            if (model.status === 'running') model.pass();
            act(() => void vi.advanceTimersByTime(STEP));
            check();
          }
        } else if (kind === 'render') {
          hook.rerender(receive(argument));
        } else if (kind === 'control') {
          model[argument]();
          act(() => hook.result.current[argument]());
        } else {
          hook.show(false);
          act(() => void vi.advanceTimersByTime(10 * STEP));
          hook.take();
          hook.show(true, receive(argument));
        }
        check();
      }
    } finally {
      hook.unmount();
    }
    expect(vi.getTimerCount()).toBe(0);
  });
  fc.assert(property, SETTINGS);
});

/** Runs `steps` on a recording, and calls `check` after each change and each 100 ms. */
async function play(hook, steps, check) {
  try {
    check();
    for (const [kind, argument] of steps) {
      if (kind === 'pass') {
        for (let count = 0; count < argument; count++) {
          await waitUntil(performance.now() + STEP);
          check(kind);
        }
        continue;
      }
      if (kind === 'render') hook.rerender(argument);
      else if (kind === 'control') act(() => hook.result.current[argument]());
      else {
        hook.show(false);
        await waitUntil(performance.now() + 10 * STEP);
        hook.take();
        hook.show(true, argument ?? hook.result.current.given);
      }
      check(kind, argument);
    }
  } finally {
    hook.unmount();
  }
}

test('no render or effect of a poll shows what belongs to another key', async () => {
  function useIt(given) {
    const { ms, hold, key } = given;
    const answer = (resolve) => setTimeout(resolve, 150, key);
    const poll = usePolledAsync(() => new Promise(answer), ms, { key: [key], pauseWhen: hold });
    return { ...poll, given };
  }
  const property = fc.asyncProperty(...scripts, async (first, steps, strict) => {
    const hook = record(useIt, first, { strict });
    const model = new Model(first);
    let keyAt = Date.now();
    let loaded = false;

    await play(hook, steps, (kind, argument) => {
      if (kind === 'control') model[argument]();
      for (const { value } of hook.notes.splice(0)) {
        const { given, status, data, count, updatedAt, isLoading, isFetching } = value;
        const isNewKey = given.key !== model.props.key;
        if (isNewKey) [keyAt, loaded] = [Date.now(), false];
        model.props = given;
        if (kind === 'pass') loaded ||= data !== undefined;

        const on = model.status !== 'stopped';
        expect([status, data, isLoading]).toEqual([
          model.status,
          loaded ? given.key : undefined,
          on && !loaded,
        ]);
        if (loaded) expect(updatedAt).toBeGreaterThanOrEqual(keyAt + 150);
        else expect([updatedAt, count < 2]).toEqual([undefined, true]);
        if (!on || isNewKey) expect([isFetching, count]).toEqual([status === 'running', 0]);
      }
      expect(hook.result.current.status).toBe(model.status);
    });
  });
  await fc.assert(property, SETTINGS);
});

test('no render or effect of a running countdown to a date is off the time of day', async () => {
  const property = fc.asyncProperty(...scripts, async (first, steps, strict) => {
    const origin = Date.now();
    const dateOf = ({ ms }) => ms && origin + 7 * ms;
    function useIt(given) {
      const until = dateOf(given) && new Date(dateOf(given));
      return { ...useCountdown({ until }, { every: STEP, pauseWhen: given.hold }), given };
    }
    const hook = record(useIt, first, { strict });

    await play(hook, steps, () => {
      const values = [...hook.notes.splice(0).map(({ value }) => value), hook.result.current];
      for (const { given, status, remaining } of values) {
        const left = Math.max(0, dateOf(given) - Date.now());
        if (status === 'running')
          expect([remaining, !!given.ms, !given.hold]).toEqual([left, true, true]);
        if (status === 'finished' && given.ms !== false)
          expect([remaining, left, !!given.ms]).toEqual([0, 0, true]);
        if (given.ms === null) expect([status, remaining]).toEqual(['stopped', 0]);
      }
    });
  });
  await fc.assert(property, SETTINGS);
});
