import { type Clock, defaultClock, nowOn } from '../clock/clock';
import { hasFrames, requestFrame } from '../clock/host';
import { attempt } from '../scheduler/attempt';
import { type TimerQueue, queueOf } from '../scheduler/timer-queue';
import { sharedBy } from '../shared-by';
import { Period } from '../timer/period';

type Listener = (now: number) => void;

const shared = new WeakMap<TimerQueue, (listener: Listener) => () => void>();

/**
 * Calls `listener` with the time in each animation frame. Returns the function that ends that.
 * If the host has no frames, or `clock` has a time of its own, a timer on `clock` makes 60 a second.
 */
export function onFrames(listener: Listener, clock: Clock = defaultClock): () => void {
  if (hasFrames() && clock.now === defaultClock.now) {
    return sharedBy(queueOf(defaultClock, nowOn(clock)), shared, oneRequestForAll)(listener);
  }
  const frames = new Period(clock, true, listener);
  frames.setDelay(1000 / 60);
  frames.resume();
  return () => frames.pause();
}

function oneRequestForAll(): (listener: Listener) => () => void {
  const listeners = new Set<Listener>();
  let cancel: () => void;

  function frame(): void {
    const now = nowOn(defaultClock);
    cancel = requestFrame(frame);
    // Listeners that are added during a frame wait for the next.
    for (const each of [...listeners]) attempt(() => listeners.has(each) && each(now));
  }

  return (listener) => {
    if (!listeners.size) cancel = requestFrame(frame);
    listeners.add(listener);
    return () => {
      if (listeners.delete(listener) && !listeners.size) cancel();
    };
  };
}
