import { check } from '../check';
import { DEVELOPMENT } from '../development';
import { logOnce } from '../log';
import { sharedBy } from '../shared-by';

/** A language tag such as `'de'`, or several in order of preference. With none, it is the device's. */
export type Locale = string | readonly string[] | null | undefined;

/** A constructor such as `Intl.NumberFormat`. */
interface FormatterClass<Options, Formatter> {
  name: string;
  new (tags: string[], options: Options): Formatter;
  supportedLocalesOf(tags: string[]): string[];
}

const formatters = new Map<string, unknown>();

/**
 * A locale's tags, as `Intl` takes them. Servers and systems write `pt_BR`, `de_DE.UTF-8` or
 * `en-US@posix`, and `C` for no language in particular. An empty list stands for the device's.
 */
export const tagsOf = (locale: Locale): string[] =>
  [locale]
    .flat()
    .map((tag) => `${tag || ''}`.replace(/[.@].*/, '').replaceAll('_', '-'))
    .filter((tag) => !['', 'C', 'POSIX'].includes(tag));

/** Throws a `TypeError` that names the locale, unless it is well formed. */
export function checkLocale(locale: Locale): void {
  try {
    for (const tag of tagsOf(locale)) Intl.getCanonicalLocales(tag);
  } catch {
    // Not every host's own error names the value.
    check(false, 'locale', locale);
  }
}

/** A locale or a zone, for a render. If `checkIt` throws, that is logged once, and the device's is used. */
export function orDevice<T>(value: T, checkIt: (value: T) => void): T | undefined {
  try {
    checkIt(value);
    return value;
  } catch (error) {
    logOnce(error);
    return undefined;
  }
}

/** A formatter of `Intl`, cached because they are slow to make. */
export function formatterOf<Options, Formatter>(
  Class: FormatterClass<Options, Formatter>,
  locale: Locale,
  options: NoInfer<Options>,
): Formatter {
  return sharedBy(`${Class.name} ${locale} ${JSON.stringify(options)}`, formatters, () => {
    const supported = orDevice(locale, () => checkSupported(Class, locale));
    return new Class(tagsOf(supported), options);
  }) as Formatter;
}

function checkSupported(Class: FormatterClass<never, unknown>, locale: Locale): void {
  checkLocale(locale);
  const tags = tagsOf(locale);
  const isKnown = !tags.length || Class.supportedLocalesOf(tags).length;
  check(isKnown, 'locale', locale, DEVELOPMENT ? '. This host has no words in it.' : '');
}

/** Throws unless it is one of the lengths that `Intl` has for words. */
export function checkStyle(style: string): void {
  check(['long', 'short', 'narrow'].includes(style), 'style', style);
}
