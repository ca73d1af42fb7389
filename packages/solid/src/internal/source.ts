import type { Accessor } from 'solid-js';
import type { Delay } from 'tickover/internal';

/** A value, which starts a timer at once, or an accessor, which starts it with the effects. */
export type MaybeAccessor<T> = T | Accessor<T>;

/** A delay, or an accessor of one. */
export type TimeoutSource = MaybeAccessor<Delay>;

export const isAccessor = <T>(source: MaybeAccessor<T>): source is Accessor<T> =>
  typeof source === 'function';

export const access = <T>(source: MaybeAccessor<T>): T => (isAccessor(source) ? source() : source);
