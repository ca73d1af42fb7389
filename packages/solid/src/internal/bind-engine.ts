/*
 * An engine is core's object behind a timer, a countdown or a poll, and knows nothing of Solid.
 * This file joins the two for every primitive that has one: arguments go in through
 * `trackArguments`, and values come out through `createField`.
 */
import type { Accessor } from 'solid-js';
import { asOnServer, type Bindable, Binding } from 'tickover/internal';
import { trackArguments, type TrackedArguments } from './arguments';
import { onDispose, scheduleWrite } from './back-end';
import { createField, type Field } from './field';
import { isHydrated, isReaderHydrating } from './hydration';
import { follow } from './lifecycle';
import { type Reactive, splitOptions } from './options';
import { isAccessor } from './source';
import { useTimeSettings } from './time-context';

/** An engine that follows a primitive's arguments, and is disposed of with its owner. */
export interface BoundEngine<Made extends Bindable> {
  engine: Made;
  binding: Binding<Made>;
  /**
   * Makes an accessor of one of the engine's values, which `read` reads as a `View` does. The accessor
   * suspends while the first arguments are loading, unless `suspends` is false.
   */
  field<T>(
    read: (engine: Made, onServer: boolean, serverNow?: number) => T,
    suspends?: boolean,
  ): Accessor<T>;
  /** Applies reactive arguments now, even if a loading boundary has yet to show its content. */
  start(): void;
}

/** An accessor of the input, or the input itself, which is wrapped since it may be a function. */
type Source = Accessor<unknown> | { value: unknown };

/** The `Source` of an argument that is an accessor whenever it is a function. */
export const sourceOf = (input: unknown): Source => (isAccessor(input) ? input : { value: input });

/**
 * `create` must have no side effect, since late hydration calls it again. `readMore` reads reactive
 * options other than `pauseWhen` and `quietWhen`.
 */
export function bindEngine<Made extends Bindable>(
  create: (options: Made['options']) => Made,
  source: Source,
  options: Reactive<Made['options']> | undefined,
  readMore?: Accessor<object>,
  beforeApply?: () => void,
): BoundEngine<Made> {
  const [fixed, readConditions] = splitOptions(options);
  const settings = useTimeSettings();
  fixed.clock ??= settings?.clock;
  const engine = create(fixed);
  const binding = new Binding(engine);
  const fields: Field<Made, unknown>[] = [];
  let hydrated = isHydrated();
  const standInNow = hydrated ? undefined : settings?.serverNow;
  let args: TrackedArguments<Made> | undefined;
  let lastInput: unknown;

  function apply(input: unknown, changes?: object): void {
    hydrated = true;
    beforeApply?.();
    fields.forEach((field) => field.commitPreview());
    binding.receive((lastInput = input), { ...engine.options, ...changes });
    binding.apply();
  }

  function notify(): void {
    args?.onEngineChange();
    fields.forEach((field) => field.notify());
  }

  // Not `some`, which would stop at the first field that changes.
  const notifyOfPreview = (preview: Made): boolean =>
    fields.filter((field) => field.notifyOfPreview(preview)).length > 0;

  // Invalid options throw, since they never change.
  engine.configure(fixed);
  if (typeof source !== 'function') binding.receive(source.value, fixed);
  onDispose(() => engine.dispose());
  if (typeof source === 'function' || readConditions || readMore) {
    const readInput = typeof source === 'function' ? source : () => source.value;
    const readOptions = (): object => ({ ...readConditions?.(), ...readMore?.() });
    args = trackArguments(binding, readInput, readOptions, apply, notifyOfPreview);
  } else {
    follow(source, ({ value }) => apply(value));
  }

  return {
    engine,
    binding,
    start: () => args?.start(),
    field(read, suspends = true) {
      const readOnServer = (from: Made): ReturnType<typeof read> =>
        read(asOnServer(from), true, settings?.serverNow);
      const readFrom = (from: Made): ReturnType<typeof read> =>
        hydrated ? read(from, false, standInNow) : readOnServer(from);
      const field = createField(engine, readFrom, args, suspends);
      if (fields.push(field) === 1) engine.watch(() => scheduleWrite(notify));
      // HTML that hydrates late came from an engine that had these arguments and never ran.
      return () =>
        engine.isMounted && isReaderHydrating()
          ? readOnServer(new Binding(create(fixed)).preview(lastInput, engine.options))
          : field.get();
    },
  };
}
