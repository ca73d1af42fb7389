import { act, mount } from '#host';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { waitUntil } from '../support/time.js';
import { noop, setPageHidden } from '../support/tools.js';

const step = fc.record({
  action: fc.constantFrom('edit', 'edit', 'edit', 'open', 'flush', 'hide', 'online'),
  key: fc.constantFrom('a', 'b', 'c'),
  wait: fc.constantFrom(0, 50, 400, 1000, 2500),
});
const answer = fc.record({ ms: fc.constantFrom(0, 100, 1000, 4000), fails: fc.boolean() });

async function play(steps, answers, maxWait) {
  // Values count up, so that a newer one is greater.
  const [newest, stored, inFlight, faults] = [{}, {}, new Set(), []];
  let [key, edits, calls, flushes] = ['a', 0, 0, 0];

  async function store(value, context) {
    const { ms, fails } = answers[calls++] ?? { ms: 100 };
    if (inFlight.has(context.key)) faults.push(`two calls for ${context.key} overlap`);
    inFlight.add(context.key);
    await new Promise((resolve) => setTimeout(resolve, ms));
    inFlight.delete(context.key);
    if (fails) throw new Error('failed');
    stored[context.key] = value;
  }

  const note = mount('autosave', store, 1000, { key, maxWait, onError: noop });
  const checkState = () => {
    const isStored = stored[key] === newest[key];
    if ((note.read('state') === 'saved') !== isStored) faults.push(`wrong state for ${key}`);
    const allStored = Object.entries(newest).every(([id, value]) => stored[id] === value);
    if (note.read('unsaved') === allStored) faults.push('wrong unsaved');
  };
  const actions = {
    edit: () => note.handle.save((newest[key] = ++edits)),
    online: () => window.dispatchEvent(new Event('online')),
    hide: () => [true, false].forEach(setPageHidden),
    flush() {
      const given = Object.entries(newest);
      const check = () => given.every(([id, value]) => stored[id] >= value) || faults.push('flush');
      flushes++;
      note.handle
        .flush()
        .then(check, noop)
        .then(() => flushes--);
    },
  };

  for (const next of steps) {
    if (next.action === 'open') note.set(1000, { key: (key = next.key) });
    else act(actions[next.action]);
    checkState();
    await waitUntil(performance.now() + next.wait);
    checkState();
  }
  await waitUntil(performance.now() + 3_600_000);
  checkState();
  note.unmount();
  expect({ faults, stored, flushes }).toEqual({ faults: [], stored: newest, flushes: 0 });
}

test('calls never overlap, each key ends with its newest value, and "saved" is true', async () => {
  const steps = fc.array(step, { minLength: 5, maxLength: 30 });
  const maxWait = fc.constantFrom(undefined, 1500);
  const property = fc.asyncProperty(steps, fc.array(answer, { maxLength: 20 }), maxWait, play);
  await fc.assert(property, { seed: 1750, numRuns: 100 });
});
