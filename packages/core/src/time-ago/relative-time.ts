import { check, checkCallback, toFinite } from '../check';
import { type Clock, correctionOf, defaultClock, wallNow } from '../clock/clock';
import { type Reasons, subscribeUnless, toReasons } from '../conditions/reasons';
import { checkTimeZone, dayOf, startOfDay } from '../date/calendar';
import { type DateLike, toEpochMs, warnOfDate } from '../date/date';
import { MS_PER } from '../date/duration';
import { checkLocale, checkStyle, tagsOf } from '../date/locale';
import { type Distance, measureElapsed, measureOnCalendar, UNITS, type Units } from './measure';
import type { TimeAgoOptions, TimeAgoParts } from './types';
import { watchLabel } from './watch-label';
import { checkIntl, wordDay, wordDistance } from './wording';

const DATE_WITHOUT_TIME = /^\s*\d{4}-\d\d-\d\d\s*$/;
/** Further from today than this, the calendar's wording is the date. */
const MOST_DAYS = 6;

/** A date in words, relative to now. The constructor checks the options, and has no side effect. */
export class RelativeTime {
  readonly time: number;
  /** With `calendar`, the day that the date falls on. */
  readonly #day: number | undefined;
  readonly #date: DateLike;
  readonly #options: TimeAgoOptions;
  readonly #clock: Clock;
  readonly #quietReasons: Reasons;
  /** The units in which elapsed time is measured. With none, it is all in calendar days. */
  readonly #units: Units;

  constructor(date: DateLike, options: TimeAgoOptions) {
    const { smallestUnit = 'minute', style = 'long', format, tolerance, timeZone } = options;
    this.#date = date;
    this.time = toEpochMs(date);
    this.#options = options;
    this.#clock = options.clock ?? defaultClock;
    this.#units = UNITS.slice(0, UNITS.findIndex(([unit]) => unit === smallestUnit) + 1);
    check(this.#units.length, 'smallestUnit', smallestUnit);
    checkStyle(style);
    this.#quietReasons = toReasons(options.quietWhen, 'quietWhen');
    toFinite(tolerance ?? 0, 'tolerance', 0);
    if (format) checkCallback(format, 'format');
    else {
      checkIntl();
      checkLocale(options.locale);
    }
    if (!options.calendar) return;

    checkTimeZone(timeZone);
    if (typeof date === 'string' && DATE_WITHOUT_TIME.test(date)) {
      // It was read as midnight in UTC, but names that day in the zone.
      this.#day = this.time / MS_PER.days;
      this.time = startOfDay(this.#day, timeZone);
      this.#units = [];
    } else {
      this.#day = dayOf(this.time, timeZone);
      this.#units = this.#units.filter(([, size]) => size < MS_PER.days);
    }
  }

  /** Whether its clock still waits for the server's time. Watchers are called when that ends. */
  get awaitsTime(): boolean {
    return !!correctionOf(this.#clock)?.isAwaited;
  }

  /** The text at `now`, by default the clock's time. */
  text(format = this.#options.format, now = wallNow(this.#clock)): string {
    const options = this.#options;
    const day = this.#day;
    const distance = this.#measure(now);
    const { value, unit } = distance;
    const usual = (): string =>
      day !== undefined && unit === 'day' && Math.abs(value) > MOST_DAYS
        ? wordDay(day, day - value, options.locale)
        : wordDistance(distance, options);
    if (!format) return usual();

    const parts = { value, unit, date: new Date(this.time) };
    // Lazy, and hidden from a spread, so that a `format` works on a host with no Intl.
    const text = format(Object.defineProperty(parts, 'text', { get: usual }) as TimeAgoParts);
    return text === undefined ? usual() : text;
  }

  /** The text for a server's render, unless it would depend on the device's language or zone. */
  textOnServer(serverNow: number, format = this.#options.format): string | undefined {
    const { locale, calendar, timeZone } = this.#options;
    const isPortable = tagsOf(locale).length && (!calendar || timeZone);
    return isPortable ? this.text(format, serverNow) : undefined;
  }

  /** Calls `listener` whenever the text may have changed. */
  watch(listener: () => void): () => void {
    const options = this.#options;
    const clock = this.#clock;
    return subscribeUnless(this.#quietReasons, (hasLifted) => {
      const unwatch = watchLabel(
        () => this.#measure(wallNow(clock)),
        listener,
        clock,
        options.tolerance,
      );
      if (hasLifted) listener();
      return unwatch;
    });
  }

  /** Warns if the date may not mean what it was taken for. Returns whether it did. */
  warn(): boolean {
    return warnOfDate(this.#date, this.#clock);
  }

  #measure(now: number): Distance {
    const { time } = this;
    const units = this.#units;
    const day = this.#day;
    return day === undefined
      ? measureElapsed(time, now, units)
      : measureOnCalendar(time, day, now, units, this.#options.timeZone);
  }
}
