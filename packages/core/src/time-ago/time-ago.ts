import { whenChanged } from '../changes';
import { check, checkCallback, toFinite } from '../check';
import { type ClockOption, defaultClock, wallNow } from '../clock/clock';
import { type DateLike, toEpochMs, warnOfDate } from '../date/date';
import { DEVELOPMENT } from '../development';
import { sharedBy } from '../shared';
import { watchLabel } from './watch-label';

/** A unit that a date can be worded in. A week is 7 days, a year 365, and a month a twelfth of that. */
export type TimeAgoUnit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';

/** What a `format` function is given. */
export interface TimeAgoParts {
  /** Whole units: negative in the past, positive in the future, and 0 for "now". */
  readonly value: number;
  /** The largest unit of which there is a whole one, or `'second'` for "now". */
  readonly unit: TimeAgoUnit;
  /** The date that is being worded. */
  readonly date: Date;
}

/** Options of `timeAgo`. */
export interface TimeAgoOptions extends ClockOption {
  /** The language, as for `Intl`. Default: the device's. */
  locale?: string | readonly string[] | undefined;
  /** The length of the words, as for `Intl.RelativeTimeFormat`. Default: `'long'`. */
  style?: 'long' | 'short' | 'narrow' | undefined;
  /** Anything under one of these, past or future, is "now". Default: `'minute'`. */
  smallestUnit?: TimeAgoUnit | undefined;
  /** Makes the text, in place of `Intl.RelativeTimeFormat`. */
  format?: ((parts: TimeAgoParts) => string) | undefined;
  /**
   * How many ms a change may be late, so that labels change together. Default: 0 for a few labels,
   * 100 for over 16, and a tenth of the unit, up to 6 s, for over 100.
   */
  tolerance?: number | undefined;
}

/** A text such as "3 minutes ago", which can be read and subscribed to. */
export interface TimeAgo {
  /** The text as of now. */
  readonly get: () => string;
  /** Calls `listener` with the text when it changes. Returns the function that unsubscribes. */
  readonly subscribe: (listener: (text: string) => void) => () => void;
}

const UNITS: [TimeAgoUnit, number][] = [
  ['year', 31_536_000_000],
  ['month', 2_628_000_000],
  ['week', 604_800_000],
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
];

const formatters = new Map<string, Intl.RelativeTimeFormat>();

/** A date in words, relative to now. The constructor checks the options, and has no side effect. */
export class RelativeTime {
  readonly time: number;
  private readonly date: DateLike;
  private readonly options: TimeAgoOptions;
  private readonly units: typeof UNITS;

  constructor(date: DateLike, options: TimeAgoOptions) {
    const { smallestUnit = 'minute', style = 'long', format, tolerance } = options;
    this.date = date;
    this.time = toEpochMs(date);
    this.options = options;
    this.units = UNITS.slice(0, UNITS.findIndex(([unit]) => unit === smallestUnit) + 1);
    check(this.units.length, 'smallestUnit', smallestUnit);
    check(['long', 'short', 'narrow'].includes(style), 'style', style);
    toFinite(tolerance ?? 0, 'tolerance', 0);
    if (format) checkCallback(format, 'format');
    else formatterFor(options, 'always');
  }

  /** For adapters, to which a date can be missing or invalid for a while. */
  static of(
    date: DateLike | null | undefined,
    options: TimeAgoOptions,
  ): { age?: RelativeTime; fault?: unknown } {
    try {
      return date == null ? {} : { age: new RelativeTime(date, options) };
    } catch (fault) {
      return { fault };
    }
  }

  text(format = this.options.format): string {
    const { value, unit } = this.measure();
    if (format) return format({ value, unit, date: new Date(this.time) });
    // 'auto' is only for "now", since it would call 47 hours "yesterday".
    return formatterFor(this.options, value ? 'always' : 'auto').format(value, unit);
  }

  /** Calls `listener` whenever the text may have changed. */
  watch(listener: () => void): () => void {
    const { clock = defaultClock, tolerance } = this.options;
    return watchLabel(() => this.measure(), listener, clock, tolerance);
  }

  /** Warns if the date may not mean what it was taken for. Returns whether it did. */
  warn(): boolean {
    return warnOfDate(this.date, this.options.clock ?? defaultClock);
  }

  /** The whole units between now and the date, the ms of one, and when that stops being true. */
  private measure(): { value: number; unit: TimeAgoUnit; size: number; until: number } {
    const { time, units } = this;
    const ahead = time - wallNow(this.options.clock ?? defaultClock);
    const index = units.findIndex(([, size]) => Math.abs(ahead) >= size);
    // With no unit found, the index is that of the smallest.
    const [unit, size] = units.at(index)!;
    if (index < 0) return { value: 0, unit: 'second', size, until: time + size };

    const value = Math.trunc(ahead / size);
    const larger = units[index - 1]?.[1] ?? Infinity;
    const until = value > 0 ? time - value * size + 1 : time + Math.min((1 - value) * size, larger);
    return { value, unit, size, until };
  }
}

function formatterFor(
  { locale, style }: TimeAgoOptions,
  numeric: Intl.RelativeTimeFormatNumeric,
): Intl.RelativeTimeFormat {
  return sharedBy(`${locale} ${style} ${numeric}`, formatters, () => {
    const hasIntl = globalThis.Intl?.RelativeTimeFormat;
    const advice = DEVELOPMENT ? '. This host has no Intl.RelativeTimeFormat, so give one.' : '';
    check(hasIntl, 'format', undefined, advice);
    let formatter;
    try {
      formatter = new Intl.RelativeTimeFormat(locale, { style, numeric });
    } catch {
      // Not every host's own error names the value.
    }
    check(formatter, 'locale', locale);
    return formatter;
  });
}

/**
 * A date as text such as "3 minutes ago" or "in 2 days", in the largest unit of which there is a
 * whole one. It has a timer only while someone subscribes.
 *
 * @example
 * const age = timeAgo(comment.createdAt);
 * label.textContent = age.get();
 * age.subscribe((text) => (label.textContent = text));
 */
export function timeAgo(date: DateLike, options: TimeAgoOptions = {}): TimeAgo {
  const label = new RelativeTime(date, options);
  const get = (): string => label.text();
  label.warn();
  return {
    get,
    subscribe(listener) {
      checkCallback(listener);
      const notify = (): void => listener(get());
      return label.watch(whenChanged(() => [get()], notify));
    },
  };
}
