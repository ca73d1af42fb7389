import { onTestFinished, vi } from 'vitest';

export const noop = () => {};

/** A callback that notes the time of each call in `times`, then does `also`. */
export function recorder(also) {
  const record = (...args) => {
    record.times.push(performance.now());
    return also?.(...args);
  };
  record.times = [];
  return record;
}

/** The messages logged with `console.error` so far, which then no longer fail the test. */
export function takeLogs() {
  const messages = console.error.mock.calls.map(([error]) => String(error));
  console.error.mockClear();
  return messages;
}

/** As `takeLogs`, for `console.warn`. */
export function takeWarnings() {
  const messages = console.warn.mock.calls.map(([message]) => String(message));
  console.warn.mockClear();
  return messages;
}

/** A task that answers `answer(run)` after `ms`, and notes each start and its `signal`. */
export function slowTask(ms, answer = ({ count }) => count) {
  const task = recorder((run) => {
    task.signals.push(run.signal);
    return new Promise((resolve) => setTimeout(resolve, ms)).then(() => answer(run));
  });
  task.signals = [];
  return task;
}

/** A condition that the test switches, and whose listeners it can count. */
export function toggle(value = false) {
  const listeners = new Set();
  return {
    listeners,
    get: () => value,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    set(next) {
      value = next;
      [...listeners].forEach((listener) => listener());
    },
  };
}

export function setPageHidden(hidden) {
  const value = hidden ? 'hidden' : 'visible';
  Object.defineProperty(document, 'visibilityState', { value, configurable: true });
  onTestFinished(() => delete document.visibilityState);
  document.dispatchEvent(new Event('visibilitychange'));
}

/** Moves the device's clock alone, as a user or a sleeping machine does. */
export const shiftWallTime = (ms) => vi.setSystemTime(Date.now() + ms);

export function fail(error = new Error('failed')) {
  throw error;
}
