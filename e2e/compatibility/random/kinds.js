/*
 * What a program can be made of, for each export. `shown` names the values that users are told of,
 * or in React `rendered` where that is less, and `asked` those that they read when they like. `since` and `laterOptions` mark what the
 * first release lacks.
 */
const OFF = [false, null];
const DELAYS = [300, 1000, 1700, Infinity, ...OFF];
const CONTROLS = ['start', 'pause', 'resume', 'stop', 'restart'];
const POLICIES = ['scale', 'keep-elapsed', 'restart', 'next-tick'];

/** Where the clock's date starts. */
export const EPOCH = 1_800_000_000_000;
const DATES = [EPOCH - 500, EPOCH + 1300, new Date(EPOCH + 4100).toISOString(), ...OFF];

/** Schedules that are functions, by the names that programs know them by. */
export const SCHEDULES = {
  'ends after two': ({ count }) => (count < 2 ? 400 : null),
  'pauses after two': ({ count }) => count !== 2 && 400,
};

const withCallback = (callback, input) => [callback, input];

const timer = {
  args: withCallback,
  inputs: DELAYS,
  controls: [...CONTROLS, 'fire'],
  liveOptions: { times: [0, 1, 3], onDelayChange: POLICIES, tolerance: [0, 250] },
  options: { autoStart: [false], immediate: [true], firstDelay: [0, 450] },
  shown: ['status', 'count'],
  rendered: [],
  asked: ['status', 'count', 'delta', 'missed', 'elapsed', 'remaining', 'progress'],
};

const runner = {
  args: withCallback,
  async: true,
  inputs: [...DELAYS, [200, 900], ...Object.keys(SCHEDULES)],
  controls: [...CONTROLS, 'fire'],
  liveOptions: { times: [0, 1, 3], onDelayChange: POLICIES, timeout: [250] },
  options: { autoStart: [false], immediate: [false] },
  shown: ['status', 'count'],
  rendered: [],
  asked: ['status', 'count'],
};

const paced = {
  args: withCallback,
  inputs: DELAYS,
  handlers: [],
  controls: ['call', 'call', 'call', 'flush', 'cancel'],
  options: { onDelayChange: POLICIES },
  shown: [],
  asked: ['pending'],
};

const display = {
  controls: [...CONTROLS, 'set'],
  liveOptions: { every: [250, 1000] },
  options: { autoStart: [false] },
  laterOptions: { initialValue: [700] },
  asked: ['status'],
};

export const KINDS = [
  { name: 'timeout', hook: 'Timeout', ...timer },
  { name: 'interval', hook: 'Interval', ...timer },
  { name: 'loop', hook: 'Loop', ...runner },
  {
    name: 'poll',
    hook: 'PolledAsync',
    ...runner,
    controls: [...runner.controls, 'refresh'],
    shown: ['status', 'count', 'data', 'error', 'failures', 'isFetching', 'updatedAt'],
    rendered: undefined,
  },
  {
    name: 'debounce',
    hook: 'DebouncedCallback',
    ...paced,
    laterOptions: { leading: [true], trailing: [false], maxWait: [1200] },
  },
  {
    name: 'throttle',
    hook: 'ThrottledCallback',
    since: 'd23fdf0',
    ...paced,
    laterOptions: { leading: [false], trailing: [false] },
  },
  {
    name: 'deadline',
    hook: 'Deadline',
    args: withCallback,
    inputs: DATES,
    controls: [...CONTROLS, 'fire'],
    options: { autoStart: [false] },
    shown: ['status', 'count'],
    rendered: [],
    asked: ['status', 'count', 'remaining'],
  },
  {
    name: 'countdown',
    hook: 'Countdown',
    ...display,
    args: (_, length) => [length],
    inputs: [1200, 3000, ...OFF, ...DATES.map((until) => ({ until }))],
    shown: ['status', 'remaining'],
  },
  {
    name: 'stopwatch',
    hook: 'Stopwatch',
    ...display,
    args: () => [],
    liveOptions: { ...display.liveOptions, limit: [900, 2600, Infinity] },
    shown: ['status', 'elapsed'],
  },
  {
    name: 'idle',
    hook: 'Idle',
    since: 'd23fdf0',
    args: (_, limit) => [limit],
    inputs: [2000, 3500, Infinity, ...OFF],
    controls: [...CONTROLS, 'key', 'key', 'activate'],
    options: { autoStart: [false], warnBefore: [1500] },
    handlers: ['onWarn', 'onIdle', 'onActive'],
    shown: ['status', 'state', 'remaining'],
    asked: ['status'],
  },
];
