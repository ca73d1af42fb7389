import { describe, expect, test } from 'vitest';
import { REACT_STACKS } from '../support/stacks.js';
import { reactSite } from './site.js';

/** The first shows that what is asked of the others is what native timers give. */
const HOOKS = [
  'setInterval with setState',
  'useCountdown',
  'useCountdown to a date',
  'useStopwatch',
  'useNow',
  'usePolled',
  'usePolledAsync',
  'useTimerState',
];
const FRAME = 16;

describe.for(REACT_STACKS)('%s', (stack) => {
  const open = reactSite(stack, { client: 'ticks.jsx' });
  const run = async (script) => (await open()).evaluate(script);

  test.for(HOOKS)('%s leaves the page responsive when renders outlast ticks', async (hook) => {
    expect(await run(`renderSlowly('${hook}')`)).toBeLessThan(10);
  });

  test.for(HOOKS)('%s never makes a transition start over', async (hook) => {
    expect(await run(`transitionBeside('${hook}')`)).toBe(1);
  });

  test('1,000 intervals mounted together make one commit a round, and none is early', async () => {
    const { startingTook, commits, early } = await run('mountTogether()');
    expect(early).toBe(0);
    // A timer waits for the others by a frame at most, and a busy machine may take longer to mount.
    const commitsPerRound = 1 + Math.floor(startingTook / (FRAME - 1));
    expect(commits.length, `rows changed: ${commits}`).toBeLessThanOrEqual(3 * commitsPerRound);
  });

  test('1,000 users of useNow agree in every commit, with those that mount later too', async () => {
    expect(await run('showOneTime()')).toEqual([1, 1, 1, 1, 1]);
  });

  test('1,000 countdowns whose ends differ by milliseconds make at most 20 commits a second', async () => {
    expect(await run('countDownApart()')).toBeLessThanOrEqual(20);
  });
});
