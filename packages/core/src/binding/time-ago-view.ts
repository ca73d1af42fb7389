import { checkTimeZone } from '../date/calendar';
import { type DateLike, toEpochMs } from '../date/date';
import { checkLocale, orDevice } from '../date/locale';
import { DEVELOPMENT } from '../development';
import { logIfNew } from '../log';
import { RelativeTime } from '../time-ago/relative-time';
import type { TimeAgoOptions } from '../time-ago/types';
import { quietKey, standIn, type View } from './view';

type GivenDate = DateLike | null | undefined;

/** What a component has logged, which its next view does not log again. */
export interface Logged {
  fault?: string | undefined;
  ambiguity?: boolean | undefined;
}

/** A list that is the same for arguments that one view can serve, though they are written inline. */
export function timeAgoKey(date: GivenDate, options: TimeAgoOptions): unknown[] {
  const { locale, style, smallestUnit, calendar, timeZone, tolerance, clock, format } = options;
  const wording = [String(locale), style, smallestUnit, calendar, timeZone, typeof format];
  return [identify(date), ...wording, tolerance, clock, quietKey(options)];
}

function identify(date: GivenDate): unknown {
  try {
    return date && typeof date === 'object' ? toEpochMs(date) : date;
  } catch (error) {
    return String(error);
  }
}

/** `timeAgo` for a component, whose date can be missing or invalid for a while. It then has no text. */
export class TimeAgoView implements View<string | undefined> {
  readonly #label: RelativeTime | undefined;
  readonly #options: TimeAgoOptions;
  readonly #fault: unknown;
  readonly #logged: Logged;

  constructor(date: GivenDate, options: TimeAgoOptions, logged: Logged) {
    this.#options = options;
    this.#logged = logged;
    if (date == null) return;
    // A bad locale or zone is no fault. Each is checked only where the label would check it.
    const locale = options.format ? options.locale : orDevice(options.locale, checkLocale);
    const timeZone = options.calendar ? orDevice(options.timeZone, checkTimeZone) : undefined;
    try {
      this.#label = new RelativeTime(date, { ...options, locale, timeZone });
    } catch (error) {
      this.#fault = error;
    }
  }

  /** `options` may have a newer `format` or stand-in than the view was made with. */
  get(onServer: boolean, serverNow?: number, options = this.#options): string | undefined {
    const label = this.#label;
    if (!label || !(onServer || label.awaitsTime)) return label?.text(options.format);
    return standIn(options, serverNow, (time) => label.textOnServer(time, options.format));
  }

  watch(listener: () => void): () => void {
    const logged = this.#logged;
    logged.fault = logIfNew(this.#fault, logged.fault);
    if (DEVELOPMENT) logged.ambiguity ||= this.#label?.warn();
    return this.#label?.watch(listener) ?? (() => {});
  }
}
