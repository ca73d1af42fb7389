import type { Accessor } from 'solid-js';
import { asOnServer, Binding, type Engine, type EngineOptions } from 'tickover';
import { announce } from './announce';
import { followArguments, type Following } from './arguments';
import { hydratesLate } from './external';
import { createField, type Field } from './field';
import { type Reactive, splitOptions } from './options';
import { isLive, onDispose, onLive } from './reactivity';
import { isAccessor } from './source';

/** An engine that follows its arguments. */
export interface Driven<Made extends Engine> {
  engine: Made;
  binding: Binding<Made>;
  /**
   * An accessor of what `read` gives. Its readers run again when that changes, and only then. While
   * the first arguments are loading they wait too, unless `suspends` is false.
   */
  field<T>(read: (engine: Made, onServer: boolean) => T, suspends?: boolean): Accessor<T>;
  /** Applies reactive arguments even if a loading boundary has yet to show its content. */
  begin(): void;
}

/** An input, as a value that may be a function, or as an accessor. */
type Source = { value: unknown } | Accessor<unknown>;

/** A `Source` for an input that is never a function. */
export const sourceOf = (input: unknown): Source => (isAccessor(input) ? input : { value: input });

/**
 * The lifecycle that every primitive shares: an engine follows `source` and ends with its owner.
 * `create` may be called again, for an engine that is only read.
 */
export function drive<Made extends Engine>(
  create: (options: Made['options']) => Made,
  source: Source,
  given: Reactive<Made['options']> | undefined,
  readMore?: Accessor<object>,
  beforeApply?: () => void,
): Driven<Made> {
  const [fixed, readPause] = splitOptions(given);
  const engine = create(fixed);
  const binding = new Binding(engine);
  const fields: Field<Made, unknown>[] = [];
  let live = isLive();
  let args: Following<Made> | undefined;
  let lastInput: unknown;

  function apply(input: unknown, changes?: EngineOptions): void {
    live = true;
    beforeApply?.();
    fields.forEach((field) => field.commit());
    binding.receive((lastInput = input), { ...engine.options, ...changes });
    binding.apply();
  }

  function check(): void {
    args?.beforeChange();
    fields.forEach((field) => field.check());
  }

  // Invalid options throw, since they never change.
  engine.configure(fixed);
  if (typeof source !== 'function') binding.receive(source.value, fixed);
  onDispose(() => engine.dispose());
  if (typeof source === 'function' || readPause || readMore) {
    const readInput = typeof source === 'function' ? source : () => source.value;
    const readOptions = (): EngineOptions => ({ ...readPause?.(), ...readMore?.() });
    const tell = (preview: Made): boolean => !!fields.filter((it) => it.preview(preview)).length;
    args = followArguments(binding, readInput, readOptions, apply, tell);
  } else {
    onLive(() => apply(source.value));
  }

  return {
    engine,
    binding,
    begin: () => args?.begin(),
    field(read, suspends = true) {
      const readOnServer = (from: Made): ReturnType<typeof read> => read(asOnServer(from), true);
      const readFrom = (from: Made): ReturnType<typeof read> =>
        live ? read(from, false) : readOnServer(from);
      const field = createField(engine, readFrom, args, suspends);
      if (fields.push(field) === 1) engine.watch(() => announce(check));
      // The server's engine had these arguments, and never ran.
      return () =>
        engine.isMounted && hydratesLate()
          ? readOnServer(new Binding(create(fixed)).preview(lastInput, engine.options))
          : field.get();
    },
  };
}
