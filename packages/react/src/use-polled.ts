import { useState } from 'react';
import type { Delay, TimerOptions } from 'tickover';
import { cellOf } from './cell';
import { useInterval } from './use-interval';
import { useLive } from './use-live';

/** Options of `usePolled`. */
export interface PolledOptions<T> extends TimerOptions {
  /** What the first call gets as `previous`. */
  initialValue?: T;
  /** The value on the server and while hydrating, where `read` is then not called. */
  serverValue?: T;
  /** Whether a new value is no change, and so needs no render. Default: `Object.is`. */
  equals?: ((previous: T, next: T) => boolean) | undefined;
}

/**
 * What `read` returns: on the first render, where it must be pure, and then every `delay` ms.
 * Renders only when the value changes.
 *
 * @example
 * const level = usePolled((previous) => previous * 0.9, 100, { initialValue: 1 });
 */
export function usePolled<T>(
  read: (previous: T) => T,
  delay: Delay,
  options: PolledOptions<T> & { initialValue: T },
): T;
/**
 * What `read` returns: on the first render, where it must be pure, and then every `delay` ms.
 * Renders only when the value changes.
 *
 * @example
 * const cookies = usePolled(() => document.cookie, 1000, { serverValue: '' });
 */
export function usePolled<T extends Previous, Previous = T>(
  read: (previous: Previous | undefined) => T,
  delay: Delay,
  options?: PolledOptions<T>,
): T;
export function usePolled<T>(
  read: (previous: T) => T,
  delay: Delay,
  options?: PolledOptions<T>,
): T {
  const [cell] = useState(() => cellOf(() => read(options?.initialValue as T)));
  const poll = (): void => cell.update(read(cell.get()), options?.equals);
  // What is not a function goes to core as it is, to be named in the error.
  useInterval(typeof read === 'function' ? poll : read, delay, options);

  const hasServerValue = options && 'serverValue' in options;
  return useLive(cell, (moment) =>
    moment === 'server' && hasServerValue ? (options.serverValue as T) : cell.get(),
  );
}
