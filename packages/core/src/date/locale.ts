import { check } from '../check';
import { DEVELOPMENT } from '../development';
import { sharedBy } from '../shared-by';

/** A language tag such as `'de'`, or several in order of preference. `undefined` is the device's. */
export type Locale = string | readonly string[] | undefined;

/** A constructor such as `Intl.NumberFormat`. */
interface FormatterClass<Options, Formatter> {
  name: string;
  new (locale: Locale, options: Options): Formatter;
  supportedLocalesOf(locale: string | readonly string[]): string[];
}

const formatters = new Map<string, unknown>();
const loggedLocales = new Set<string>();

/** Throws a `TypeError` that names the locale, unless it is well formed. */
export function checkLocale(locale: Locale): void {
  try {
    Intl.getCanonicalLocales(locale);
  } catch {
    // Not every host's own error names the value.
    check(false, 'locale', locale);
  }
}

/**
 * A formatter of `Intl`, cached because they are slow to make. This runs while rendering, so a
 * locale that the host does not have is logged once, and the device's is used.
 */
export function formatterOf<Options, Formatter>(
  Class: FormatterClass<Options, Formatter>,
  locale: Locale,
  options: NoInfer<Options>,
): Formatter {
  return sharedBy(`${Class.name} ${locale} ${JSON.stringify(options)}`, formatters, () => {
    try {
      checkSupported(Class, locale);
    } catch (error) {
      if (!loggedLocales.has(`${locale}`)) console.error(error);
      loggedLocales.add(`${locale}`);
      return new Class(undefined, options);
    }
    return new Class(locale, options);
  }) as Formatter;
}

function checkSupported(Class: FormatterClass<never, unknown>, locale: Locale): void {
  checkLocale(locale);
  // An empty list stands for the device's.
  const isKnown = !locale || !`${locale}` || Class.supportedLocalesOf(locale).length;
  check(isKnown, 'locale', locale, DEVELOPMENT ? '. This host has no words in it.' : '');
}

/** Throws unless it is one of the lengths that `Intl` has for words. */
export function checkStyle(style: string): void {
  check(['long', 'short', 'narrow'].includes(style), 'style', style);
}
