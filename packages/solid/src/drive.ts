import type { Accessor } from 'solid-js';
import type { Delay, TimerOptions } from 'tickover';
import { detached, isServer, onDispose, onLive, watch } from './reactivity';

/** A value, which starts a timer at once, or an accessor, which starts it with the effects. */
export type MaybeAccessor<T> = T | Accessor<T>;

/** A delay, or an accessor of one. */
export type TimeoutSource = MaybeAccessor<Delay>;

/** A timer, loop, countdown or anything else that core makes. */
export interface Engine {
  setMounted(mounted: boolean): void;
  stop?(): void;
}

export const isAccessor = <T>(source: MaybeAccessor<T>): source is Accessor<T> =>
  typeof source === 'function';

export const access = <T>(source: MaybeAccessor<T>): T => (isAccessor(source) ? source() : source);

/** The options to make an engine with, so that it waits for `drive`. */
export function undriven<Options extends TimerOptions>(options: Options | undefined): Options {
  const [onFinish, onError] = [detached(options?.onFinish), detached(options?.onError)];
  return { ...options, onFinish, onError, awaitMount: true } as Options;
}

/** The lifecycle that every primitive shares: `engine` follows `source` and ends with its owner. */
export function drive<Input>(
  engine: Engine,
  source: MaybeAccessor<Input>,
  setInput: (input: NoInfer<Input> | false) => void,
): void {
  const apply = forgiving(setInput);
  const mount = (): void => engine.setMounted(!isServer());
  onDispose(() => {
    engine.setMounted(false);
    engine.stop?.();
  });

  if (isAccessor(source)) {
    watch(source, (input) => {
      apply(input);
      mount();
    });
  } else {
    apply(source);
    onLive(mount);
  }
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
