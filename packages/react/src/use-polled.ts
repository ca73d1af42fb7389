import { useInsertionEffect, useState } from 'react';
import { type Delay, PollingInterval, type TimerOptions } from 'tickover/internal';
import { cellOf } from './internal/cell';
import { useEngine } from './internal/use-engine';
import { useCommitEffect } from './internal/use-lifecycle';
import { Moment, useLive } from './internal/use-live';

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
 * Renders only when the value changes. A tick that it missed while hidden comes before it is shown.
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
 * Renders only when the value changes. A tick that it missed while hidden comes before it is shown.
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
  const callback = typeof read === 'function' ? poll : read;
  const timer = useEngine(
    (setup) => new PollingInterval(callback, setup),
    delay,
    options,
    callback,
  );
  // In an `<Activity>` that starts hidden, the first runs long before the second.
  useInsertionEffect(() => timer.noteHidden(), [timer]);
  useCommitEffect(() => timer.catchUp(), [timer]);

  const hasServerValue = options && 'serverValue' in options;
  return useLive(cell, (moment) =>
    moment === Moment.Server && hasServerValue ? (options.serverValue as T) : cell.get(),
  );
}
