import type { Accessor } from 'solid-js';
import type { Delay } from 'tickover';
import { defersWrites } from './announce';
import { createFollower } from './follower';
import { getOwner, isLive, isServer, onDispose, watch } from './reactivity';

/** A value, which starts a timer at once, or an accessor, which starts it with the effects. */
export type MaybeAccessor<T> = T | Accessor<T>;

/** A delay, or an accessor of one. */
export type TimeoutSource = MaybeAccessor<Delay>;

export const isAccessor = <T>(source: MaybeAccessor<T>): source is Accessor<T> =>
  typeof source === 'function';

export const access = <T>(source: MaybeAccessor<T>): T => (isAccessor(source) ? source() : source);

/**
 * Hands `source`, and each later value of it, to `take`, except on the server. When its owner ends,
 * or the function that it returns is called, `take` gets a last `false`.
 */
export function follow<T>(
  source: MaybeAccessor<T>,
  take: (value: NoInfer<T> | false) => void,
  needsOwner = true,
): () => void {
  const forgive = forgiving(take);
  let ended = isServer();
  const hand = (value: T): unknown => ended || forgive(value);
  const end = (): void => {
    if (!ended) take(false);
    ended = true;
  };
  if (needsOwner || getOwner()) onDispose(end);
  // Solid 2 reads an effect's source at once. To wait would be to share a flush, which may be held.
  if (isAccessor(source)) createFollower(source, hand, defersWrites());
  else if (isLive()) hand(source);
  else watch(() => source, hand);
  return end;
}

/** Makes an invalid input pause and be logged once, in place of throwing. */
export function forgiving<Input>(setInput: (input: Input | false) => void): (input: Input) => void {
  let logged: string | undefined;
  return (input) => {
    try {
      setInput(input);
      logged = undefined;
    } catch (error) {
      if (logged !== String(error)) console.error(error);
      logged = String(error);
      setInput(false);
    }
  };
}
