import type { Accessor } from 'solid-js';
import {
  type DateLike,
  quietKey,
  RelativeTime,
  type TimeAgoOptions as CoreOptions,
} from 'tickover';
import { createExternalValue } from './external';
import { isReaderHydrating } from './hydration';
import { hasAccessor, type Quiet, readReasons } from './options';
import { createMemo, isHydrated, untrack } from './reactivity';
import { access, follow, isAccessor, type MaybeAccessor } from './source';
import { useTimeSettings } from './time-context';
import { scheduleWrite } from './writes';

type Reading = ReturnType<typeof RelativeTime.of> & { key: string };

/** Options of `createTimeAgo`. */
export interface TimeAgoOptions extends Quiet<Omit<CoreOptions, 'locale' | 'timeZone'>> {
  /** The language, such as `'pt-BR'` or `'pt_BR'`. Default: the provider's, or the device's. */
  locale?: MaybeAccessor<CoreOptions['locale']>;
  /** The zone whose days `calendar` goes by. Default: the provider's, or the device's. */
  timeZone?: MaybeAccessor<string | undefined>;
  /**
   * The text on the server, while hydrating, and until a `serverClock` has its answer. Default: that
   * at the provider's `serverNow`, given a `locale`, or `undefined`.
   */
  serverValue?: string | undefined;
}

/**
 * A date as text such as "3 minutes ago". It is `undefined` for no date, and `serverValue` on the
 * server and while hydrating. The first minute reads "now", unless `smallestUnit` is `'second'`.
 *
 * @example
 * const age = createTimeAgo(() => props.comment.createdAt);
 */
export function createTimeAgo(
  date: MaybeAccessor<DateLike | null | undefined>,
  options: TimeAgoOptions = {},
): Accessor<string | undefined> {
  const settings = useTimeSettings();
  const { clock = settings?.clock, locale, timeZone, quietWhen, serverValue } = options;
  // Invalid options throw, since they never change. A locale or a zone can, and is only logged.
  new RelativeTime(0, { ...options, locale: undefined, timeZone: undefined, quietWhen: undefined });

  function readAge(previous?: Reading): Reading {
    const place = {
      locale: access(locale) ?? settings?.locale(),
      timeZone: access(timeZone) ?? settings?.timeZone(),
    };
    const reasons = readReasons(quietWhen);
    const next = RelativeTime.of(access(date), { ...options, ...place, clock, quietWhen: reasons });
    const key = `${next.age?.key} ${place.locale} ${place.timeZone} ${quietKey(reasons)}`;
    return next.age && key === previous?.key ? previous : { ...next, key };
  }
  const isReactive =
    settings || hasAccessor(quietWhen) || [date, locale, timeZone].some(isAccessor);
  const fixed = isReactive ? undefined : readAge();
  const current = fixed ? () => fixed : createMemo(readAge);

  const beganOnServer = !isHydrated();
  let hydrated = isHydrated();
  let warned: boolean | undefined;
  let shown: string | undefined;
  let unwatch: (() => void) | undefined;

  function standIn(age: RelativeTime | undefined, usesServerNow: boolean): string | undefined {
    return (
      age && (serverValue ?? (usesServerNow ? age.textOnServer(settings?.serverNow) : undefined))
    );
  }
  const textOf = ({ age }: Reading): string | undefined =>
    age?.awaitsTime ? standIn(age, beganOnServer) : age?.text();
  const onServer = (): string | undefined => standIn(current().age, true);
  const external = createExternalValue(() => (hydrated ? textOf(current()) : onServer()));

  function subscribe(next: Reading | false): void {
    unwatch?.();
    if (!next) return;
    const { age, fault } = next;
    const text = (): string | undefined => untrack(() => textOf(next));
    shown = text();
    // Computations track the date too, so they already have this text.
    if (hydrated) external.lastRead = shown;
    hydrated = true;
    external.notify();
    if (fault) throw fault;
    warned ||= age?.warn();
    unwatch = age?.watch(() => shown !== (shown = text()) && scheduleWrite(external.notify));
  }

  follow(fixed ?? current, subscribe, true);
  return () => (hydrated && isReaderHydrating() ? onServer() : external.get());
}
