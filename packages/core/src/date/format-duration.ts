import { check } from '../check';
import { isKnown, splitTime } from './format';
import { checkStyle, formatterOf } from './locale';

/** Options of `formatDuration`. */
export interface FormatDurationOptions {
  /** How many units to show at most, counted from the largest. Default: 2. */
  units?: number | undefined;
  /** The language, such as `'pt-BR'` or `'pt_BR'`. Default: the device's. */
  locale?: string | readonly string[] | null | undefined;
  /** The length of the units: `'2 days'`, `'4 hr'` or `'2d'`. Default: `'narrow'`. */
  style?: 'long' | 'short' | 'narrow' | undefined;
}

const UNITS = ['day', 'hour', 'minute', 'second'] as const;

/**
 * Formats ms in the largest unit and those next below it, from days to seconds. The rest is cut off,
 * and zeros are left out. A time that is missing, `NaN` or infinite is `''`.
 *
 * @example
 * formatDuration(187_260_000); // '2d 4h'
 * formatDuration(90_000, { locale: 'de', style: 'long' }); // '1 Minute, 30 Sekunden'
 */
export function formatDuration(
  ms: number | null | undefined,
  options: FormatDurationOptions = {},
): string {
  const { units = 2, locale, style = 'narrow' } = options;
  check(units >= 1 && Math.floor(units) === units, 'units', units);
  checkStyle(style);
  if (!isKnown(ms)) return '';
  const inIntl = (value: number, unit: string): string =>
    formatterOf(Intl.NumberFormat, locale, { style: 'unit', unit, unitDisplay: style }).format(
      value,
    );
  // Hermes on iOS turns hours and minutes into seconds.
  const convertsUnits = inIntl(1, 'minute') === inIntl(60, 'second');
  const word: typeof inIntl = convertsUnits ? (value, unit) => `${value}${unit[0]}` : inIntl;

  const time = splitTime(ms);
  const parts = UNITS.map((unit) => ({ unit, value: time[`${unit}s`] }));
  const largest = parts.findIndex(({ value }) => value);
  if (largest < 0) return word(0, 'second');
  const words = parts
    .slice(largest, largest + units)
    .filter(({ value }) => value)
    // One minus sign stands for the whole.
    .map(({ value, unit }, index) => word(index ? Math.abs(value) : value, unit));
  // Hermes, React Native's engine, lacks it.
  if (!Intl.ListFormat) return words.join(' ');
  return formatterOf(Intl.ListFormat, locale, { type: 'unit', style }).format(words);
}
