import { EPOCH, SCHEDULES } from './kinds.js';

/** What each run of a loop or a poll does, in turn. */
const RUNS = [{ ms: 110 }, { ms: 370 }, { ms: 50, fails: true }];

/** How long a jump of the device's clock may go unnoticed. */
export const NOTICE = 1000;

/** Rounding errors are no difference, and an error counts by its name. */
function plain(value) {
  if (typeof value === 'number') return Math.round(value * 1000) / 1000 + 0;
  return value instanceof Error ? value.name : value;
}

function condition() {
  const listeners = new Set();
  let value = false;
  return {
    get: () => value,
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    set: (next) => ((value = next), [...listeners].forEach((listener) => listener())),
  };
}

/**
 * Runs a program in virtual time. Gives what its user saw of the start, and of each step:
 * the `events`, each with its time, and the values afterwards.
 */
export async function play(build, hostName, kind, { input, options, steps, reaction }) {
  const { act, mount } = build[hostName];
  const { handlers = ['onFinish'] } = kind;
  const clock = build.manualClock({ wallTime: EPOCH });
  const pauseWhen = condition();
  const events = [];
  let timed = true;
  let [calls, runs, reactions] = [0, 0, 0];
  let made;

  const note = (...what) =>
    void events.push([...what, timed ? `at ${plain(clock.now())}` : ''].join(' '));
  const toInput = (given) => SCHEDULES[given] ?? given;

  function use(control) {
    if (control === 'call') made.handle(++calls);
    else if (control === 'key')
      document.body.dispatchEvent(new Event('keydown', { bubbles: true }));
    else if (control === 'set') made.handle.set(600);
    else made.handle[control]();
  }

  function react() {
    // A call during the set-up comes before there is a handle.
    if (reaction && timed && clock.now() && reactions++ < 2) use(reaction);
  }

  function callback(...args) {
    note('call', ...args);
    react();
  }

  function task({ count, signal }) {
    const { ms, fails } = RUNS[runs++ % RUNS.length];
    note('run', count);
    signal.addEventListener('abort', () => note('abort', count));
    return new Promise((resolve, reject) => {
      clock.setTimeout(() => (fails ? reject(new Error()) : resolve(count)), ms);
    });
  }

  async function wait(ms) {
    const end = clock.now() + ms;
    while (clock.pending()[0] <= end) await act(() => clock.advanceTo(clock.pending()[0]));
    clock.advanceTo(end);
  }

  async function take(step) {
    if ('use' in step) await act(() => use(step.use));
    if ('input' in step) await act(() => made.set(toInput(step.input)));
    if ('options' in step) await act(() => made.setOptions(step.options));
    if ('condition' in step) await act(() => pauseWhen.set(step.condition));
    if ('jump' in step) clock.setWallTime(clock.wallNow() + step.jump);
    // The promise is only that a jump is noticed within a second.
    timed = !step.jump;
    await wait(step.jump ? NOTICE : (step.wait ?? 0));
    timed = true;
  }

  function look() {
    const seen = { events: events.splice(0) };
    for (const [name, value] of Object.entries(made.shown())) seen[`shown ${name}`] = plain(value);
    for (const name of kind.asked) {
      const value = made.handle[name];
      seen[name] = plain(typeof value === 'function' ? value() : value);
    }
    return seen;
  }

  await act(() => {
    made = mount(kind, kind.async ? task : callback, toInput(input), {
      ...options,
      clock,
      pauseWhen,
      onError: (error) => note('error', plain(error)),
      ...Object.fromEntries(handlers.map((name) => [name, () => (note(name), react())])),
    });
  });
  const trace = [look()];
  for (const step of steps) {
    await take(step);
    trace.push(look());
  }
  await act(made.unmount);
  return trace;
}
