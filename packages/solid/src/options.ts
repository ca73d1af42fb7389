import type { Accessor } from 'solid-js';
import type { Condition, EngineOptions } from 'tickover';
import { detached } from './reactivity';
import { access, isAccessor, type MaybeAccessor } from './source';

type PauseReason = MaybeAccessor<Condition | boolean | null | undefined>;

/** Options whose `pauseWhen`, or any entry in its list, can be an accessor. */
export type Reactive<Options> = Omit<Options, 'pauseWhen'> & {
  /** Pauses it while this, or any of these, is true: a boolean, an accessor, or a condition. */
  pauseWhen?: PauseReason | readonly PauseReason[] | Accessor<readonly PauseReason[]>;
};

/** Splits options into those that never change, and an accessor of `pauseWhen` if that is reactive. */
export function splitOptions<Options extends EngineOptions>(
  options: Reactive<Options> | undefined,
): [fixed: Options, read: Accessor<Partial<Options>> | undefined] {
  const entries = Object.entries(options ?? {});
  const fixed: object = Object.fromEntries(entries.map(([name, value]) => [name, detached(value)]));
  const reasons = [options?.pauseWhen].flat() as PauseReason[];
  if (!reasons.some(isAccessor)) return [fixed as Options, undefined];

  const read = (): object => ({ pauseWhen: reasons.flatMap(access).map(access) });
  return [{ ...fixed, pauseWhen: undefined } as Options, read];
}
