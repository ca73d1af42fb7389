import { act, mount } from '#host';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { send } from '../support/editor.js';
import { waitUntil } from '../support/time.js';

const ACTIONS = ['edit', 'edit', 'edit', 'open', 'remount', 'remount', 'flush', 'pagehide'];
const step = fc.record({
  action: fc.constantFrom(...ACTIONS),
  key: fc.constantFrom('a', 'b'),
  wait: fc.constantFrom(0, 50, 1000, 2500),
});
/** A call of 9000 ms outlasts its timeout, and reaches the server all the same. */
const answer = fc.record({
  ms: fc.constantFrom(0, 100, 2000, 9000),
  status: fc.constantFrom(200, 200, 200, 429, 500),
});

async function play(steps, answers) {
  vi.useRealTimers().useFakeTimers({ now: 0 });
  const [newest, stored, succeeded] = [{}, {}, new Map()];
  let [key, edits, calls] = ['a', 0, 0];

  async function store(value, context) {
    const { ms, status } = answers[calls++] ?? { ms: 100, status: 200 };
    await new Promise((resolve) => setTimeout(resolve, ms));
    if (status === 200) stored[context.key] = value;
    succeeded.set(value, status === 200 && !context.signal.aborted);
    return { status, headers: { 'retry-after': status === 429 ? '20' : undefined } };
  }

  const [removed, cancels] = [new Set(), []];
  const open = () => ({
    ...mount('autosave', store, 1000, { key, timeout: 5000, onError() {} }),
    values: [],
  });
  let note = open();
  const actions = {
    edit: () => act(() => note.handle.save((newest[key] = note.values[++edits] = edits))),
    open: (next) => note.set(1000, { key: (key = next) }),
    flush: () => act(() => void note.handle.flush()),
    pagehide: () => send('pagehide'),
    remount() {
      act(note.unmount);
      cancels.push(note.handle.cancel);
      note.values.forEach((value) => removed.add(value));
      note = open();
    },
  };
  for (const next of steps) {
    actions[next.action](next.key);
    await waitUntil(performance.now() + next.wait);
  }
  await waitUntil(performance.now() + 3_600_000);
  act(note.unmount);
  // Or the removal at the end of the test would send what was given up.
  cancels.forEach((cancel) => cancel());

  // A removed editor has one attempt, and reports it if that fails.
  const isGivenUp = (value) => removed.has(value) && succeeded.get(value) === false;
  const lost = Object.entries(newest).filter(([id, it]) => stored[id] !== it && !isGivenUp(it));
  expect({ lost, timers: vi.getTimerCount() }).toEqual({ lost: [], timers: 0 });
}

test('each key ends with its newest value, through remounts and late calls', async () => {
  const steps = fc.array(step, { minLength: 5, maxLength: 25 });
  const property = fc.asyncProperty(steps, fc.array(answer, { maxLength: 15, size: 'max' }), play);
  await fc.assert(property, { seed: 1750, numRuns: 100 });
});
