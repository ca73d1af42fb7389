import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { fixture, stack } from '../support/project.js';
import { report } from '../support/run.js';

/** What each component shows at 250 ms, when it is clicked, and then at 1750 and 3750. */
const SHOWN = {
  CarryOver: ['', '1750', '1750,3750'],
  State: ['running 0', 'finished 1', 'finished 1'],
  Progress: ['0.125', '0.125', '0.125'],
  Countdown: ['running 3000', 'finished 0', 'finished 0'],
  Stopwatch: ['0 at 0', '1500 at 1000', '3500 at 3000'],
  Polling: [expect.stringMatching(/^a\d$/), 'b2', 'b4'],
  Handlers: ['idle', 'typed, saved', 'typed, saved'],
  PausedByValue: ['running 250', 'paused 250', 'paused 250'],
  Values: ['a a', 'a b', 'b b'],
  Throttled: ['', 'a', 'ac'],
  Bar: ['playing', 'held at 250', 'held at 250'],
  Percent: [expect.stringMatching(/^0\.1/), expect.stringMatching(/^0\.7/), '1'],
  Frames: ['250', '3250', '7250'],
  Age: ['5 seconds ago', '1 second ago', '3 seconds ago'],
  Away: ['active 2000', 'warning 2000', 'idle 0'],
  InlineValue: ['a', 'a', 'b'],
  Pending: ['false', 'true', 'false'],
  Remaining: ['4750 250 8750', '3500 1500 7250', '1500 3500 5250'],
  CountdownPercent: [expect.stringMatching(/^0\.1/), expect.stringMatching(/^0\.7/), '1'],
  CallsWhileRendering: ['0.05 4750 false', '0.35 3250 true', '0.75 1250 false'],
};

/** The compiler keeps the first result of a call whose function never changes. */
const FROZEN = { CallsWhileRendering: Array(3).fill('0 5000 false') };

let folder;
let outcomes;
beforeAll(async () => {
  folder = await fixture('compiler', stack('react-compiler'));
  outcomes = await report(folder, ['compile.js']);
  const entryPoints = ['react-components.jsx', 'compiled.jsx'];
  await build({ absWorkingDir: folder, entryPoints, outdir: 'built', jsx: 'automatic' });
});

test('React Compiler compiles every component that uses the hooks', () => {
  const names = Object.keys(SHOWN);
  expect(outcomes).toEqual(Object.fromEntries(names.map((name) => [name, 'CompileSuccess'])));
});

test.for([
  ['as written', './built/react-components.js', SHOWN],
  ['when compiled', './built/compiled.js', { ...SHOWN, ...FROZEN }],
])('the components show what the manual says %s', async ([, module, shown]) => {
  expect(await report(folder, ['play.js', module])).toEqual(shown);
});
