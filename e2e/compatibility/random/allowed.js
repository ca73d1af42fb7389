/*
 * Every way in which the package may differ from a release. Anything else is a fault, so add to this
 * only for a result that was wrong, and cover no more than that.
 *
 * `covers` is given a difference, as `compare.js` describes it. With `lasts`, the two builds are in
 * different states from then on, and the rest of the program is not compared. `example` is a program
 * that shows the difference, in core unless it names a `host`.
 */
import { EPOCH } from './kinds.js';
import { NOTICE } from './play.js';

const only = ({ changed }, ...names) =>
  changed.every((name) => names.includes(name.replace('shown ', '')));
const count = ({ events }, name) => events.filter((event) => event.startsWith(name)).length;
const inputsOf = ({ input, steps }) => [input, ...steps.map((step) => step.input)];
const takesADate = (it) => it.kind === 'deadline' || inputsOf(it).some((input) => input?.until);
const isStoppedDate = (it) =>
  it.kind === 'countdown' && takesADate(it) && it.present.status === 'stopped';
const isLoop = ({ kind }) => kind === 'loop' || kind === 'poll';

const toEpochMs = (input) => +new Date(input?.until ?? input);

/** Whether the last step's date lies after an earlier one by the time between them, give or take 20 ms. */
function movedWithTheClock({ input, steps, step }) {
  let passed = 0;
  return [{ input }, ...steps.slice(0, -1)].reverse().some((earlier) => {
    passed += earlier.jump ? earlier.jump + NOTICE : (earlier.wait ?? 0);
    return Math.abs(toEpochMs(step.input) - toEpochMs(earlier.input) - passed) <= 20;
  });
}

const SOON = EPOCH + 1300;

const SINCE_064BD02 = [
  {
    name: 'a poll forgets its error along with its failures',
    covers: (it) =>
      only(it, 'error') && !it.present['shown failures'] && !it.present['shown error'],
    example: { kind: 'poll', input: 300, steps: [{ wait: 1200 }, { use: 'stop' }] },
  },
  {
    name: 'refresh() runs a finished poll at once, even if its delay or a condition pauses it',
    lasts: true,
    covers: (it) =>
      (it.step.status === 'finished'
        ? it.step.use
        : count(it.present, 'onFinish') && it.reaction) === 'refresh' &&
      it.released.status === 'paused' &&
      count(it.present, 'run') > count(it.released, 'run'),
    example: {
      kind: 'poll',
      input: 'ends after two',
      steps: [{ wait: 1000 }, { condition: true }, { use: 'refresh' }],
    },
  },
  {
    name: "start() lets a loop's wait go on under a condition, as resume() does",
    lasts: true,
    covers: (it) =>
      isLoop(it) &&
      it.steps.some((step) => step.condition) &&
      it.steps.some(({ use, status }) => use === 'start' && status === 'paused') &&
      it.steps.some(({ use }) => use === 'pause') &&
      count(it.present, 'run') > 0,
    example: {
      kind: 'loop',
      input: 300,
      steps: [
        { condition: true },
        { use: 'pause' },
        { use: 'start' },
        { wait: 1000 },
        { condition: false },
      ],
    },
  },
  {
    name: 'a new schedule from an accessor ends the pause that the old one asked for',
    lasts: true,
    covers: (it) =>
      it.host === 'solid' &&
      inputsOf(it).includes('pauses after two') &&
      it.released.status === 'paused' &&
      it.present.status !== 'paused',
    example: {
      host: 'solid',
      kind: 'loop',
      input: 'pauses after two',
      steps: [{ wait: 1000 }, { input: 300 }],
    },
  },
  {
    name: 'a paused date stands still, also if it was set or restarted during the pause',
    covers: (it) => takesADate(it) && it.present.status === 'paused' && only(it, 'remaining'),
    example: {
      kind: 'deadline',
      input: null,
      steps: [{ use: 'pause' }, { input: SOON }, { wait: 300 }],
    },
  },
  {
    name: 'a date that its own callback restarts does not fire again',
    lasts: true,
    covers: (it) =>
      takesADate(it) &&
      ['start', 'restart'].includes(it.reaction) &&
      count(it.present, 'onFinish') > 0 &&
      it.present.status === 'finished',
    example: { kind: 'deadline', input: SOON, reaction: 'restart', steps: [{ wait: 2300 }] },
  },
  {
    name: 'arguments do not move a stopped countdown to a date, so that a render causes no other',
    covers: (it) =>
      it.host !== 'core' &&
      isStoppedDate(it) &&
      only(it, 'remaining') &&
      it.present['shown remaining'] === it.before['shown remaining'],
    example: {
      host: 'react',
      kind: 'countdown',
      input: { until: SOON },
      steps: [{ use: 'stop' }, { wait: 1000 }, { input: false }],
    },
  },
  {
    name: 'a past date that has moved just as the clock did fires 50 ms later, in case it moves on',
    lasts: true,
    covers: (it) =>
      it.host !== 'core' &&
      takesADate(it) &&
      it.step.input &&
      it.step.status === 'finished' &&
      count(it.released, 'onFinish') > count(it.present, 'onFinish') &&
      movedWithTheClock(it),
    example: {
      host: 'react',
      kind: 'deadline',
      input: EPOCH - 500,
      steps: [{ wait: 1800 }, { input: SOON }],
    },
  },
  {
    name: 'a new limit leaves the time of a finished or paused stopwatch alone',
    lasts: true,
    covers: (it) => it.step.options?.limit && it.step.status !== 'running' && only(it, 'elapsed'),
    example: {
      kind: 'stopwatch',
      options: { limit: 900 },
      steps: [{ wait: 1000 }, { options: { limit: 2600 } }],
    },
  },
];

const SINCE_D23FDF0 = [
  {
    name: 'a paused idle timer notes input',
    lasts: true,
    covers: ({ steps }) =>
      steps.some(({ use, status }) => status === 'paused' && ['key', 'activate'].includes(use)),
    example: {
      kind: 'idle',
      input: 2000,
      steps: [{ wait: 1000 }, { use: 'pause' }, { use: 'key' }, { use: 'resume' }, { wait: 1500 }],
    },
  },
  {
    name: "putting the device's clock back is no activity, and gives an absent user no more time",
    lasts: true,
    covers: (it) => it.kind === 'idle' && it.steps.some(({ jump }) => jump < 0),
    example: {
      kind: 'idle',
      input: 3500,
      options: { warnBefore: 1500 },
      steps: [{ wait: 2300 }, { jump: -2000 }],
    },
  },

  // In the rest, it is again as 064bd02 was.
  {
    name: 'a date that has come fires again when it is restarted later',
    lasts: true,
    covers: (it) =>
      takesADate(it) &&
      it.released.status === 'finished' &&
      count(it.present, 'onFinish') > count(it.released, 'onFinish'),
    example: { kind: 'deadline', input: SOON, steps: [{ wait: 2300 }, { use: 'restart' }] },
  },
  {
    name: "with 'next-tick', a paced call whose wait has not begun takes the new delay",
    lasts: true,
    covers: (it) =>
      ['debounce', 'throttle'].includes(it.kind) &&
      it.options.onDelayChange === 'next-tick' &&
      (inputsOf(it).includes(false) || it.steps.some((step) => step.condition)),
    example: {
      kind: 'debounce',
      input: 300,
      options: { onDelayChange: 'next-tick' },
      steps: [{ input: false }, { use: 'call' }, { input: 1000 }, { wait: 1000 }],
    },
  },
  {
    name: 'a loop that has not finished runs on demand, even with times: 0',
    lasts: true,
    covers: (it) =>
      isLoop(it) &&
      ['fire', 'refresh'].includes(it.step.use) &&
      [it, ...it.steps].some(({ options }) => options?.times === 0) &&
      count(it.present, 'run') > count(it.released, 'run'),
    example: { kind: 'poll', input: false, options: { times: 0 }, steps: [{ use: 'refresh' }] },
  },
  {
    name: 'a loop that its schedule has paused counts the wait after a run on demand',
    lasts: true,
    covers: (it) =>
      inputsOf(it).includes('pauses after two') &&
      it.steps.some(
        ({ use, status }) => status === 'paused' && ['fire', 'refresh'].includes(use),
      ) &&
      count(it.present, 'run') > 0,
    example: {
      kind: 'loop',
      input: 'pauses after two',
      steps: [{ wait: 1000 }, { use: 'fire' }, { wait: 1000 }, { use: 'resume' }],
    },
  },
  {
    name: 'switching off again forgets what set() and fire() did meanwhile',
    lasts: true,
    covers: ({ kind, step, present }) =>
      ['countdown', 'deadline'].includes(kind) &&
      (step.input === null || step.input?.until === null) &&
      present.status === 'stopped' &&
      !present['shown remaining'],
    example: { kind: 'countdown', input: null, steps: [{ use: 'set' }, { input: null }] },
  },
  {
    name: 'a stopped countdown to a date tells of its value on setLength() and setOptions()',
    covers: (it) =>
      it.host !== 'react' &&
      isStoppedDate(it) &&
      only(it, 'remaining') &&
      it.steps.some((step) => 'input' in step || step.options),
    example: {
      kind: 'countdown',
      input: { until: SOON },
      steps: [{ use: 'stop' }, { wait: 1000 }, { input: false }],
    },
  },
];

const SINCE_020C7DF = [
  {
    name: 'a timeout with autoStart: false that has fired waits to be started',
    lasts: true,
    covers: (it) =>
      it.kind === 'timeout' &&
      it.options.autoStart === false &&
      'input' in it.step &&
      it.step.status === 'finished' &&
      ['finished', 'stopped'].includes(it.present.status),
    example: {
      host: 'react',
      kind: 'timeout',
      input: 300,
      options: { autoStart: false },
      steps: [{ use: 'start' }, { wait: 1000 }, { input: 1000 }],
    },
  },
  {
    name: 'null stops such a timeout, so that the next number does not start it',
    lasts: true,
    covers: (it) =>
      it.kind === 'timeout' &&
      it.options.autoStart === false &&
      it.steps.some(({ input, status }) => input === null && status === 'finished') &&
      it.present.status === 'stopped',
    example: {
      kind: 'timeout',
      input: 300,
      options: { autoStart: false },
      steps: [{ use: 'start' }, { wait: 1000 }, { input: null }, { input: 1000 }],
    },
  },
];

export const ALLOWED = {
  '064bd02': [...SINCE_064BD02, ...SINCE_020C7DF],
  d23fdf0: [...SINCE_D23FDF0, ...SINCE_020C7DF],
  '020c7df': SINCE_020C7DF,
};
