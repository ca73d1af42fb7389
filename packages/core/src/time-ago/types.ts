import type { ClockOption } from '../clock/clock';
import type { QuietOption } from '../conditions/types';
import type { TimeZoneOption } from '../date/calendar';

/** A unit that a date can be shown in. A week is 7 days, a year 365, and a month a twelfth of that. */
export type TimeAgoUnit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';

/** What a `format` function is given. */
export interface TimeAgoParts {
  /** Whole units: negative in the past, positive in the future, and 0 for "now" or "today". */
  readonly value: number;
  /**
   * The largest unit of which there is a whole one, or `'second'` for "now". With `calendar`, the
   * largest is `'day'`, which counts calendar days.
   */
  readonly unit: TimeAgoUnit;
  /** The date that is being formatted. */
  readonly date: Date;
  /** The usual text, which `format` replaces. It is made when it is read, and is not enumerable. */
  readonly text: string;
}

/** Options of `timeAgo`. */
export interface TimeAgoOptions extends ClockOption, TimeZoneOption, QuietOption {
  /** The language, such as `'pt-BR'` or `'pt_BR'`. Default: the provider's, or the device's. */
  locale?: string | readonly string[] | null | undefined;
  /** The length of the text, as for `Intl.RelativeTimeFormat`. Default: `'long'`. */
  style?: 'long' | 'short' | 'narrow' | undefined;
  /** Anything under one of these, past or future, is "now". Default: `'minute'`. */
  smallestUnit?: TimeAgoUnit | undefined;
  /**
   * Formats the date as a chat does, by the days of `timeZone`: "3 hours ago" today, then "yesterday"
   * and "3 days ago", and "Mar 12" beyond six days. Default: `false`.
   */
  calendar?: boolean | undefined;
  /** Makes the text, or returns `undefined` to keep the usual one. */
  format?: ((parts: TimeAgoParts) => string | undefined) | undefined;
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
