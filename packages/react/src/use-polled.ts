import { useInsertionEffect, useState } from 'react';
import { asShown, type Delay, IntervalEngine, type Phase, type TimerOptions } from 'tickover';
import { cellOf } from './cell';
import { useCommitEffect } from './use-commit-effect';
import { useEngine } from './use-engine';
import { useLive } from './use-live';
import { Moment } from './value-observer';

/** Options of `usePolled`. */
export interface PolledOptions<T> extends TimerOptions {
  /** What the first call gets as `previous`. */
  initialValue?: T;
  /** The value on the server and while hydrating, where `read` is then not called. */
  serverValue?: T;
  /** Whether a new value is no change, and so needs no render. Default: `Object.is`. */
  equals?: ((previous: T, next: T) => boolean) | undefined;
}

/** Hiding pauses an interval, but what it reads grows old all the same. */
class PollingInterval extends IntervalEngine {
  private hiddenAt = NaN;

  override setPhase(phase: Phase): void {
    if (phase === 'unmounted') this.noteHidden();
    super.setPhase(phase);
  }

  noteHidden(): void {
    this.hiddenAt = this.clock.now();
  }

  /** Ticks now, if it is being shown and has missed a tick. */
  catchUp(): void {
    const missed = !this.isMounted && this.clock.now() - this.hiddenAt > this.remaining();
    if (!missed || asShown(this).status !== 'running') return;
    this.phase = 'mounted';
    this.fire();
  }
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
