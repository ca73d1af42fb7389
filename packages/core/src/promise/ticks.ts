import { toNumber } from '../check';
import { isAlive } from '../timer/engine';
import { disposable } from '../timer/handle';
import { interval } from '../timer/interval';
import type { Disposes, TimerOptions } from '../timer/types';

/** Options of `ticks`. */
export interface TicksOptions extends Omit<TimerOptions, 'autoStart' | 'onDelayChange'> {
  /** How many of the latest ticks wait for a slow consumer. Default: 1. */
  buffer?: number | undefined;
}

/** The numbers of an interval's ticks. Leaving the loop or disposing of it stops the interval. */
export interface Ticks extends AsyncIterableIterator<number>, Disposes {}

/**
 * Yields 1, 2, 3... every `delay` ms, from the first `next()`. It ends after `times` ticks, or
 * quietly when its `signal` aborts.
 *
 * @example
 * for await (const tick of ticks(1000)) if (await isReady()) break;
 */
export function ticks(delay: number, options: TicksOptions = {}): Ticks {
  const capacity = toNumber(options.buffer ?? 1, 'buffer', 1);
  const buffer: number[] = [];
  const consumers: ((result: IteratorResult<number>) => void)[] = [];
  let started = false;

  const enqueue = (): void => void buffer.push(timer.count);
  const timer = interval(enqueue, toNumber(delay, 'delay'), { ...options, autoStart: false });
  timer.subscribe(deliver);

  function deliver(): void {
    if (timer.status === 'stopped') buffer.length = 0;
    while (consumers.length && (buffer.length || !isAlive(timer.status))) {
      const value = buffer.shift();
      consumers.shift()!(value ? { done: false, value } : { done: true, value: undefined });
    }
    while (buffer.length > capacity) buffer.shift();
  }

  function close(): void {
    started = true;
    timer.stop();
  }

  const iterator: AsyncIterableIterator<number> = {
    [Symbol.asyncIterator]: () => iterator,
    next: () =>
      new Promise((resolve) => {
        consumers.push(resolve);
        if (!started) timer.start();
        started = true;
        deliver();
      }),
    async return() {
      close();
      return { done: true, value: undefined };
    },
  };
  return disposable(iterator, close) as Ticks;
}
