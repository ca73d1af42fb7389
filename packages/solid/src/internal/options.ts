import type { Accessor } from 'solid-js';
import type { KeyOption, KeyPart, PauseReason } from 'tickover/internal';
import { isReactiveKey, readKey } from './key';
import { detached } from './reactivity';
import { access, isAccessor, type MaybeAccessor } from './source';

/** What `pauseWhen` and `quietWhen` take: a reason or a list, any of which can be an accessor. */
export type PauseSource =
  MaybeAccessor<PauseReason> | MaybeAccessor<readonly MaybeAccessor<PauseReason>[]>;

type Reason = MaybeAccessor<PauseReason>;

/** Options whose `pauseWhen`, or any entry in its list, can be an accessor. */
export type Reactive<Options> = Omit<Options, 'pauseWhen'> & {
  /** Pauses it while this, or any of these, is true: a boolean, an accessor, or a condition. */
  pauseWhen?: PauseSource;
};

/** Options whose `quietWhen`, or any entry in its list, can be an accessor. */
export type Quiet<Options> = Omit<Options, 'quietWhen'> & {
  /**
   * While this, or any of these, is true, no step is shown or wakes the page. Time runs on, an end
   * comes on time, and the value is right as soon as it lifts. It takes what `pauseWhen` takes.
   */
  quietWhen?: PauseSource;
};

/** The option that timeouts, intervals, countdowns and stopwatches add. */
export interface ReactiveKey {
  /**
   * An accessor of what it is timing, such as the id of a slide, or a list with accessors in it. A
   * new key starts a running or finished timer over, and rewinds one that is paused or stopped.
   */
  key?: MaybeAccessor<KeyOption['key']> | readonly MaybeAccessor<KeyPart>[];
}

export const hasAccessor = (option: PauseSource): boolean =>
  ([option].flat() as Reason[]).some(isAccessor);

export const readReasons = (option: PauseSource): PauseReason[] =>
  ([option].flat() as Reason[]).flatMap(access).map(access);

/** What reads a reactive `key`, if there is one. */
export function keyReader({ key }: ReactiveKey = {}): Accessor<KeyOption> | undefined {
  // Copying a list reads its entries, which tracks those of a store.
  return isReactiveKey(key)
    ? () => ({ key: [readKey(key)].flat() as KeyOption['key'] })
    : undefined;
}

/** Splits options into those that never change, and an accessor of the reactive conditions. */
export function splitOptions<Options extends object>(
  options: Reactive<Options> | undefined,
): [fixed: Options, read: Accessor<Partial<Options>> | undefined] {
  const entries = Object.entries(options ?? {}) as [string, PauseSource][];
  const reactive = entries.filter(
    ([name, value]) => /^(pause|quiet)When$/.test(name) && hasAccessor(value),
  );
  const rest = entries.filter((entry) => !reactive.includes(entry));
  const fixed: object = Object.fromEntries(rest.map(([name, value]) => [name, detached(value)]));
  const read = (): object =>
    Object.fromEntries(reactive.map(([name, value]) => [name, readReasons(value)]));
  return [fixed as Options, reactive.length ? read : undefined];
}
