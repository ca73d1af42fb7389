import { act } from '#host';
import fc from 'fast-check';
import * as solid from 'solid-js';
import {
  createCountdown,
  createDeadline,
  createInterval,
  createLoop,
  createPolledAsync,
  createStopwatch,
  createTimeout,
} from 'tickover/solid';
import { describe, expect, test, vi } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';
import { fail, noop, takeWarnings } from '../../../test/support/tools.js';
import * as models from './models.js';
import { fields, loadsIn, record } from './record.js';

const { EVERY, LATENCY, LIMIT, STEP } = models;
const DELAYS = [200, 400, 800, false, null];
const DATES = [500, 1500, 60_000, false, null];
const CONTROLS = ['start', 'pause', 'resume', 'stop', 'restart'];

const fetching = (create) => (call, input, options) => {
  async function fetcher({ count }) {
    call();
    const answer = await loadsIn(LATENCY, options.key() + count);
    return count % 3 ? answer : fail();
  }
  return create(fetcher, input, { ...options, onError: noop, onDelayChange: 'keep-elapsed' });
};

const KINDS = [
  { name: 'createTimeout', Model: models.TimeoutModel, create: createTimeout },
  { name: 'createInterval', Model: models.IntervalModel, create: createInterval },
  {
    name: 'createDeadline',
    Model: models.DeadlineModel,
    create: createDeadline,
    inputs: DATES,
    setter: 'setUntil',
  },
  {
    name: 'createCountdown',
    Model: models.CountdownModel,
    create: (onFinish, length, options) =>
      createCountdown(length, { ...options, onFinish, every: EVERY }),
    shows: ['remaining'],
    controls: ['set'],
    setter: 'setLength',
  },
  {
    name: 'createStopwatch',
    Model: models.StopwatchModel,
    create: (onFinish, _, options) =>
      createStopwatch({ ...options, onFinish, every: EVERY, limit: LIMIT }),
    shows: ['elapsed'],
    controls: ['set'],
    setter: null,
  },
  { name: 'createLoop', Model: models.PollModel, create: fetching(createLoop), keyless: true },
  {
    name: 'createPolledAsync',
    Model: models.PollModel,
    create: fetching(createPolledAsync),
    shows: ['count', 'data', 'failures', 'isFetching', 'isLoading'],
    controls: ['fire', 'refresh'],
  },
];

const ROUTES = [
  ['directly', (read) => read],
  ['through memos', (read) => solid.createMemo(read)],
];

describe.each(KINDS)('$name, used at random,', (kind) => {
  const { inputs = DELAYS, shows = ['count'], controls = ['fire'], setter = 'setDelay' } = kind;
  const names = ['status', ...shows];
  const parts = {
    input: fc.constantFrom(...inputs),
    held: fc.constantFrom(false, false, true),
    key: fc.constantFrom('a', kind.keyless ? 'a' : 'b'),
  };
  const command = fc.oneof(
    { weight: 3, arbitrary: fc.record({ wait: fc.constantFrom(100, 200, 500) }) },
    { weight: 3, arbitrary: fc.record({ change: fc.record(parts, { requiredKeys: [] }) }) },
    {
      weight: 3,
      arbitrary: fc.record({
        control: fc.constantFrom(...CONTROLS, ...controls),
        value: fc.constantFrom(100, 700),
      }),
    },
    ...(setter ? [fc.record({ control: fc.constant(setter), value: parts.input })] : []),
  );

  /** Makes the primitive with a signal for each argument, and records all that it shows. */
  function mount(first, derive) {
    const signals = Object.entries(first).map(([name, value]) => [name, solid.createSignal(value)]);
    const { input, held, key } = Object.fromEntries(signals.map(([name, [get]]) => [name, get]));
    const write = (change) =>
      signals.forEach(([name, [, set]]) => name in change && set(change[name]));
    const mounted = { call: vi.fn(), write: (change) => (solid.batch ?? act)(() => write(change)) };
    act(() =>
      solid.createRoot((dispose) => {
        const options = { pauseWhen: derive(held), key: derive(key) };
        const made = kind.create(mounted.call, derive(input), options);
        const read = fields(made, ...names);
        const runs = record(() => [performance.now(), input(), held(), key(), ...read()]);
        Object.assign(mounted, { made, runs, dispose });
      }),
    );
    return mounted;
  }

  async function play(first, commands, derive) {
    const { made, call, runs, write, dispose } = mount(first, derive);
    const model = new kind.Model(first);
    const latest = {};
    let now = 0;

    function settled() {
      model.settle();
      const { input, held, key } = model.args;
      return [now, input, held, key, ...names.map((name) => model[name])];
    }

    /** Arguments start a request with the effects. Until then it is fetching, but not counted. */
    function received() {
      const { calls } = model;
      const state = settled();
      if (model.calls === calls) return [state];
      return [state.with(4 + names.indexOf('count'), model.count - 1), state];
    }

    /** Every run saw one of `states`, and every reader has seen the last of them. */
    function check(states) {
      for (const [reader, seen] of Object.entries(runs.take())) {
        for (const values of seen) expect(states, reader).toContainEqual(values);
        latest[reader] = seen.at(-1) ?? latest[reader];
        expect(latest[reader].slice(1), reader).toEqual(states.at(-1).slice(1));
      }
      expect(call.mock.calls.length, 'calls').toBe(model.calls);
    }

    function pass(ms) {
      now += ms;
      model.pass(ms);
      return settled();
    }

    try {
      check(received());
      for (const { wait, change, control, value } of commands) {
        if (wait) {
          await waitUntil(now + wait);
          check([pass(0), ...Array.from({ length: wait / STEP }, () => pass(STEP))]);
        } else if (change) {
          write(change);
          model.receive({ ...model.args, ...change });
          check(received());
        } else {
          act(() => made[control](value));
          model[control === setter ? 'setDelay' : control](value);
          check([settled()]);
        }
      }
    } finally {
      act(dispose);
    }
  }

  test.each(ROUTES)(
    'shows only what a model does, given its arguments %s',
    async (_, derive) => {
      const script = fc.array(command, { maxLength: 30, size: 'max' });
      const property = fc.asyncProperty(fc.record(parts), script, async (first, commands) => {
        vi.useRealTimers().useFakeTimers({ now: 0 });
        await play(first, commands, derive);
      });
      await fc.assert(property, { seed: 1750, numRuns: 50 });
      // Some scripts refresh a poll that has never been on.
      expect(takeWarnings().filter((text) => !text.includes('refresh()'))).toEqual([]);
    },
    30_000,
  );
});
