import { idle } from 'tickover';
import { onTestFinished } from 'vitest';
import { advance } from '../../../../test/support/time.js';

export const send = (type = 'keydown', target = document.body) =>
  target.dispatchEvent(new Event(type));

/** Sends an event after each `every` ms, for `ms`. */
export function work(type, ms, every) {
  for (let spent = 0; spent < ms; spent += every) {
    advance(every);
    send(type);
  }
}

/** An `idle`, with a `log` of its callbacks and their monotonic times. */
export function watch(ms, options) {
  const log = [];
  const note = (name) => () => log.push(`${name} ${performance.now()}`);
  const callbacks = { onWarn: note('warn'), onIdle: note('idle'), onActive: note('active') };
  const user = idle(ms, { ...callbacks, ...options });
  onTestFinished(user.stop);
  return Object.assign(user, { log });
}

/** Tabs share a document here, so each takes the event that is named after it for activity. */
export const tab = (name, ms, options) => watch(ms, { channel: 'app', events: [name], ...options });

/**
 * A `tab` on a network of `fakeChannels`, whose timers and messages wait between `freeze()` and
 * `thaw()`. They then run in their order, or with `thaw('timers first')` all timers do. Its monotonic
 * time is `ahead` by some ms, so that tabs need not notice a sleep at the same moment.
 */
export function freezableTab(network, name, ms, { ahead = 0, ...options } = {}) {
  let queue;
  const cleared = new Set();
  const clockFor = (kind) => ({
    now: () => performance.now() + ahead,
    setTimeout(callback, delay) {
      const run = () => cleared.has(id) || callback();
      const id = setTimeout(() => (queue ? queue.push({ kind, run }) : run()), delay);
      return id;
    },
    clearTimeout(id) {
      cleared.add(id);
      clearTimeout(id);
    },
  });
  const user = tab(name, ms, { ...options, clock: clockFor('timer') });
  [...network.open].at(-1).clock = clockFor('message');
  return Object.assign(user, {
    freeze: () => void (queue ??= []),
    thaw(order) {
      const isTimer = ({ kind }) => order === 'timers first' && kind === 'timer';
      const tasks = queue.sort((a, b) => isTimer(b) - isTimer(a));
      queue = undefined;
      tasks.forEach(({ run }) => run());
    },
  });
}
