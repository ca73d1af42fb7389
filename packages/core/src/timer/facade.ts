import type { Controls, Disposes, Timer } from './types';

const facades = new WeakMap<Timer, Controls>();

/**
 * Builds a loop or a countdown on a timer: it has the timer's status and controls, and then `own`,
 * getters included. A group lists it in place of the timer.
 */
export function facade<Own extends Pick<Controls, 'subscribe'>>(
  timer: Timer,
  own: Own,
): Controls & Own {
  const { start, pause, resume, stop, restart, setMounted } = timer;
  const controls = {
    get status() {
      return timer.status;
    },
    get label() {
      return timer.label;
    },
    readStatus: () => timer.status,
    start,
    pause,
    resume,
    stop,
    restart,
    setMounted,
  };
  const whole = disposable(extend(controls, own), controls.stop);
  facades.set(timer, whole);
  return whole;
}

/** What users hold for this timer. */
export const facadeOf = (timer: Timer): Controls => facades.get(timer) ?? timer;

/** Like `Object.assign`, but getters stay live. */
export function extend<Base extends object, Extra extends object>(
  base: Base,
  extra: Extra,
): Base & Extra {
  return Object.defineProperties(base, Object.getOwnPropertyDescriptors(extra)) as Base & Extra;
}

/** Adds `Symbol.dispose`, where the host has it. */
export function disposable<Target extends object>(
  target: Target,
  dispose: () => void,
): Target & Disposes {
  return Object.assign(target, Symbol.dispose && { [Symbol.dispose]: dispose }) as Target &
    Disposes;
}
