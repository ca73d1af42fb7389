import type { Accessor } from 'solid-js';
import { asOnServer, type Engine, type EngineOptions } from 'tickover';
import { announce } from './announce';
import { followArguments } from './arguments';
import { type Reactive, splitOptions } from './options';
import { createTrigger, isLive, onDispose, onLive } from './reactivity';
import { isAccessor } from './source';

/** An engine that follows its arguments. */
export interface Driven<Made> {
  engine: Made;
  /** An accessor of what `read` gives. Its readers run again when that changes, and only then. */
  field<T>(read: (engine: Made, onServer: boolean) => T): Accessor<T>;
}

/** An input, as a value that may be a function, or as an accessor. */
type Source = { value: unknown } | Accessor<unknown>;

const UNREAD = {};
const MIXED = {};

/** A `Source` for an input that is never a function. */
export const sourceOf = (input: unknown): Source => (isAccessor(input) ? input : { value: input });

/** The lifecycle that every primitive shares: an engine follows `source` and ends with its owner. */
export function drive<Made extends Engine>(
  create: (options: Made['options']) => Made,
  source: Source,
  given: Reactive<Made['options']> | undefined,
  readMore?: Accessor<object>,
  beforeApply?: () => void,
): Driven<Made> {
  const [fixed, readPause] = splitOptions(given);
  const engine = create(fixed);
  const checks: ((from: Made) => void)[] = [];
  const check = (from: Made): void => checks.forEach((each) => each(from));
  let live = isLive();

  function apply(input: unknown, changes?: EngineOptions): void {
    live = true;
    beforeApply?.();
    engine.receive(input, { ...engine.options, ...changes });
    engine.setMounted(true);
  }

  // Invalid options throw, since they never change.
  engine.configure(fixed);
  if (typeof source !== 'function') engine.receive(source.value, fixed);
  onDispose(() => engine.leave());
  if (typeof source === 'function' || readPause || readMore) {
    const readInput = typeof source === 'function' ? source : () => source.value;
    const readOptions = (): EngineOptions => ({ ...readPause?.(), ...readMore?.() });
    followArguments(engine, readInput, readOptions, apply, check);
  } else {
    onLive(() => apply(source.value));
  }

  return {
    engine,
    field(read) {
      const [track, trigger] = createTrigger();
      const readFrom = (from: Made): ReturnType<typeof read> =>
        read(live ? from : asOnServer(from), !live);
      let told: unknown = UNREAD;
      if (!checks.length) engine.watch(() => announce(() => check(engine.current())));
      checks.push((from) => {
        if (told !== UNREAD && !Object.is(told, (told = readFrom(from)))) trigger();
      });
      return () => {
        track();
        const value = readFrom(engine.current());
        // A reader that is ahead of the news has to hear, even if the old value returns.
        told = told === UNREAD || Object.is(told, value) ? value : MIXED;
        return value;
      };
    },
  };
}
