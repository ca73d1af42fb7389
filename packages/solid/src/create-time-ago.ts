import type { Accessor } from 'solid-js';
import { type DateLike, RelativeTime, type TimeAgoOptions as CoreOptions } from 'tickover';
import { createExternalValue } from './external';
import { isReaderHydrating } from './hydration';
import { createMemo, isHydrated, untrack } from './reactivity';
import { access, follow, isAccessor, type MaybeAccessor } from './source';
import { scheduleWrite } from './writes';

type Reading = ReturnType<typeof RelativeTime.of>;

/** Options of `createTimeAgo`. */
export interface TimeAgoOptions extends CoreOptions {
  /** The text on the server and while hydrating. Default: `undefined`. */
  serverValue?: string | undefined;
}

/**
 * A date as text such as "3 minutes ago". It is `undefined` for no date, and `serverValue` on the
 * server and while hydrating.
 *
 * @example
 * const age = createTimeAgo(() => props.comment.createdAt);
 */
export function createTimeAgo(
  date: MaybeAccessor<DateLike | null | undefined>,
  options: TimeAgoOptions = {},
): Accessor<string | undefined> {
  // Invalid options throw, since they never change.
  new RelativeTime(0, options);
  function readAge(previous?: Reading): Reading {
    const next = RelativeTime.of(access(date), options);
    return next.age && next.age.time === previous?.age?.time ? previous : next;
  }
  const fixed = isAccessor(date) ? undefined : readAge();
  const current = fixed ? () => fixed : createMemo(readAge);

  let hydrated = isHydrated();
  let warned: boolean | undefined;
  let shown: string | undefined;
  let unwatch: (() => void) | undefined;
  const onServer = (): string | undefined => current().age && options.serverValue;
  const external = createExternalValue(() => (hydrated ? current().age?.text() : onServer()));

  follow(fixed ?? current, (next) => {
    unwatch?.();
    if (!next) return;
    const { age, fault } = next;
    const text = (): string | undefined => untrack(() => age?.text());
    shown = text();
    // Computations track the date too, so they already have this text.
    if (hydrated) external.lastRead = shown;
    hydrated = true;
    external.notify();
    if (fault) throw fault;
    warned ||= age?.warn();
    unwatch = age?.watch(() => shown !== (shown = text()) && scheduleWrite(external.notify));
  });

  return () => (hydrated && isReaderHydrating() ? onServer() : external.get());
}
