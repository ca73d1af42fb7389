import { formatDuration, timeAgo } from 'tickover';
import { expect, test } from 'vitest';

const DAY = 86_400_000;

const wordsIn = (locale) => [
  timeAgo(-3 * DAY, { locale }).get(),
  timeAgo(-30 * DAY, { locale, calendar: true }).get(),
  formatDuration(90_000, { locale, style: 'long' }),
];

test.each([
  ['pt_BR', 'pt-BR'],
  ['zh_Hans', 'zh-Hans'],
  ['zh_Hant_TW', 'zh-Hant-TW'],
  ['de_DE.UTF-8', 'de-DE'],
  ['de_DE.ISO-8859-15@euro', 'de-DE'],
  ['en-US@posix', 'en-US'],
  [['zz_ZZ', 'fr_CA'], 'fr-CA'],
  [[null, '', 'fr'], 'fr'],
  [new Intl.Locale('ja'), 'ja'],
  ...['C', 'C.UTF-8', 'POSIX', '', null].map((locale) => [locale, undefined]),
])('the locale %j is read as %s, with no complaint', (locale, tag) => {
  expect(wordsIn(locale)).toEqual(wordsIn(tag));
});
