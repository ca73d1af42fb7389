import { TimeoutEngine, type TimeoutOptions as CoreOptions, type Timer } from 'tickover/internal';
import { bindEngine, sourceOf } from './internal/bind-engine';
import { keyReader, type Reactive, type ReactiveKey } from './internal/options';
import { detached } from './internal/reactivity';
import { resultOf } from './internal/result';
import type { TimeoutSource } from './internal/source';

/** Options of `createTimeout`. */
export interface TimeoutOptions extends Reactive<CoreOptions>, ReactiveKey {}

/**
 * Calls `callback` once, after `delay` ms. A new delay does not start over; `false` pauses and
 * `null` switches off. The timer's `status` and `count` are reactive.
 *
 * @example
 * createTimeout(dismiss, () => !hovered() && 4000);
 */
export function createTimeout(
  callback: () => unknown,
  delay: TimeoutSource,
  options?: TimeoutOptions,
): Timer {
  const create = (fixed: CoreOptions): TimeoutEngine =>
    new TimeoutEngine(detached(callback), fixed);
  return resultOf(bindEngine(create, sourceOf(delay), options, keyReader(options)));
}
