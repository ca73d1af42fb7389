import { act } from '#host';
import fc from 'fast-check';
import * as solid from 'solid-js';
import { createCountdown, createPolledAsync } from 'tickover/solid';
import { expect, test, vi } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';
import { inTransition, resource, underBoundary } from './page.js';
import { fields, loadsIn, record, takeWarnings } from './record.js';

const LENGTHS = { a: 900, b: 2000, c: 300, d: null };
const LATENCIES = { a: 0, b: 250, c: 600, d: 150 };

const command = fc.oneof(
  { weight: 2, arbitrary: fc.record({ wait: fc.constantFrom(50, 100, 300) }) },
  fc.record({ page: fc.constantFrom(...Object.keys(LENGTHS)) }),
  fc.record({ control: fc.constantFrom('pause', 'resume', 'restart') }),
);

function mount(derive) {
  const [page, setPage] = solid.createSignal('a');
  underBoundary(() => resource(page, (it) => loadsIn(LATENCIES[it], it)));
  const countdown = createCountdown(() => LENGTHS[page()], { every: 100 });
  const fetcher = ({ count }) => loadsIn(30, page() + count);
  const job = createPolledAsync(fetcher, 70, { key: page });
  const values = [
    fields(job, 'data', 'isFetching', 'status'),
    fields(countdown, 'remaining', 'status'),
  ];
  const derived = values.map(derive);
  const runs = record(() => [...derived.flatMap((read) => read()), page()]);
  const actual = () => [...values.flatMap((read) => read()), page()];
  return { setPage, timers: [countdown, job], runs, actual };
}

async function play(commands, derive) {
  let made;
  act(() => solid.createRoot((dispose) => (made = { ...mount(derive), dispose })));
  try {
    for (const { wait, page, control } of [{ wait: 10 }, ...commands, { wait: 700 }]) {
      if (wait) await waitUntil(performance.now() + wait);
      else if (page) await inTransition(() => made.setPage(page));
      else act(() => made.timers.forEach((timer) => timer[control]()));
    }
    const { render, effect } = made.runs.take();
    for (const [data, , , remaining, , page] of [...render, ...effect]) {
      expect(data?.[0] ?? page).toBe(page);
      expect(remaining).toBeLessThanOrEqual(LENGTHS[page] ?? 0);
    }
    expect([render.at(-1), effect.at(-1)]).toEqual([made.actual(), made.actual()]);
  } finally {
    act(made.dispose);
  }
}

test.each([
  ['directly', (read) => read],
  ['through memos', (read) => solid.createMemo(read)],
])(
  'through random transitions, values that are read %s belong to their page, and end right',
  async (_, derive) => {
    const script = fc.array(command, { maxLength: 14, size: 'max' });
    const property = fc.asyncProperty(script, async (commands) => {
      vi.useRealTimers().useFakeTimers({ now: 0 });
      await play(commands, derive);
    });
    await fc.assert(property, { seed: 1750, numRuns: 30 });
    // Solid 2 points out that the page changes faster than it loads.
    expect(takeWarnings().filter((it) => !it.includes('ABANDONED_FLIGHTS'))).toEqual([]);
  },
);
