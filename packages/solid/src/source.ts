import type { Accessor } from 'solid-js';
import type { Delay } from 'tickover';
import { createFollower } from './follower';
import { getOwner, isHydrated, isServer, onDispose, watch } from './reactivity';

/** A value, which starts a timer at once, or an accessor, which starts it with the effects. */
export type MaybeAccessor<T> = T | Accessor<T>;

/** A delay, or an accessor of one. */
export type TimeoutSource = MaybeAccessor<Delay>;

export const isAccessor = <T>(source: MaybeAccessor<T>): source is Accessor<T> =>
  typeof source === 'function';

export const access = <T>(source: MaybeAccessor<T>): T => (isAccessor(source) ? source() : source);

/**
 * Calls `apply` with `source` and with each later value of it, except on the server. When the owner
 * is disposed of, or the returned function is called, `apply` gets a final `false`.
 */
export function follow<T>(
  source: MaybeAccessor<T>,
  apply: (value: NoInfer<T> | false) => void,
  needsOwner = true,
  log?: (error: unknown) => void,
): () => void {
  const applyOrLog = withErrorsLogged(apply, log);
  let ended = isServer();
  const update = (value: T): unknown => ended || applyOrLog(value);
  const end = (): void => {
    if (!ended) apply(false);
    ended = true;
  };
  if (needsOwner || getOwner()) onDispose(end);
  if (isAccessor(source)) createFollower(source, update, true);
  else if (isHydrated()) update(source);
  else watch(() => source, update);
  return end;
}

/** Wraps `setInput` so that an invalid input pauses and is logged once, instead of throwing. */
export function withErrorsLogged<Input>(
  setInput: (input: Input | false) => void,
  log = (error: unknown): void => console.error(error),
): (input: Input) => void {
  let logged: string | undefined;
  return (input) => {
    try {
      setInput(input);
      logged = undefined;
    } catch (error) {
      if (logged !== String(error)) log(error);
      logged = String(error);
      setInput(false);
    }
  };
}
