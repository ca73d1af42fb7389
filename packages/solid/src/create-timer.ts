import { type Delay, interval, timeout } from 'tickover';
import { drive, type TimeoutSource } from './drive';
import { detached } from './reactivity';
import { startTimer } from './start-timer';

/** `setTimeout` or `setInterval`, to say which kind is wanted, or a function to use in their place. */
export type HostTimer = (callback: () => void, delay: number) => unknown;

/** Starts a timeout or an interval that ends with its owner. Returns the function that stops it. */
export function makeTimer(callback: () => unknown, delay: number, timer: HostTimer): () => void {
  return start(callback, delay, timer).stop;
}

/**
 * A timeout or an interval with a reactive delay. A new delay carries progress over; `false` pauses
 * and `null` switches off. For controls, use `createTimeout` or `createInterval`.
 *
 * @example
 * createTimer(nextSlide, () => playing() && 5000, setInterval);
 */
export function createTimer(callback: () => unknown, delay: TimeoutSource, timer: HostTimer): void {
  start(callback, delay, timer);
}

function start(callback: () => unknown, delay: TimeoutSource, host: HostTimer): { stop(): void } {
  if (typeof host !== 'function') {
    throw new TypeError(`tickover: invalid timer function: ${String(host)}`);
  }
  // The name finds a global that was saved before a test runner replaced it.
  const kind =
    host === setTimeout ? 'setTimeout' : host === setInterval ? 'setInterval' : host.name;
  if (kind === 'setTimeout') return startTimer(timeout, callback, delay);
  if (kind === 'setInterval') return startTimer(interval, callback, delay);
  return startOn(host, callback, delay);
}

/** Leaves the waiting to `host`, which may or may not repeat. So a new delay can only restart it. */
function startOn(host: HostTimer, callback: () => unknown, delay: TimeoutSource): { stop(): void } {
  // Never mounted: it checks the callback and each delay, and keeps the latest.
  const settings = timeout(callback, false, { awaitMount: true });
  let cancel: (() => void) | undefined;

  function setMounted(mounted: boolean): void {
    cancel?.();
    cancel = undefined;
    if (!mounted || typeof settings.delay !== 'number' || settings.delay === Infinity) return;
    // `clearInterval` does not know the ids of every host, so its calls are silenced too.
    let live = true;
    const id = host(
      detached(() => live && callback()),
      settings.delay,
    );
    cancel = () => {
      live = false;
      clearInterval(id as number);
    };
  }

  drive<Delay>({ setMounted }, delay, settings.setDelay);
  return { stop: () => setMounted(false) };
}
