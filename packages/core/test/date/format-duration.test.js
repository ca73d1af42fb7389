import { formatDuration, toMilliseconds } from 'tickover';
import { expect, test, vi } from 'vitest';
import { takeLogs } from '../../../../test/support/tools.js';

test.each([
  ['PT52H1M', {}, '2d 4h'],
  ['PT48H5M', {}, '2d'],
  ['PT0S', {}, '0s'],
  ['-PT0.9S', {}, '0s'],
  ['PT59.999S', {}, '59s'],
  ['-PT61S', {}, '-1m 1s'],
  ['P1000D', {}, '1,000d'],
  ['PT119M', { units: 1 }, '1h'],
  ['PT48H5M9S', { units: 3 }, '2d 5m'],
  ['PT49H5M9S', { units: Infinity }, '2d 1h 5m 9s'],
  ['PT52H', { style: 'short' }, '2 days, 4 hr'],
  ['PT25H', { style: 'long' }, '1 day, 1 hour'],
  ['PT52H', { style: 'long', locale: 'fr' }, '2 jours et 4 heures'],
  ['PT90S', { style: 'long', locale: ['zz', 'de'] }, '1 Minute, 30 Sekunden'],
])('%s with %o is "%s"', (duration, options, text) => {
  const words = formatDuration(toMilliseconds(duration), { locale: 'en', ...options });
  // French has no-break spaces.
  expect(words.replace(/\s/g, ' ')).toBe(text);
});

test.each([undefined, null, NaN, Infinity, -Infinity])('%s has no words', (ms) => {
  expect(formatDuration(ms)).toBe('');
});

test.each([
  ['soon', {}, 'time: "soon"'],
  [NaN, { units: 0 }, 'units: 0'],
  [0, { units: 0 }, 'units: 0'],
  [0, { units: 1.5 }, 'units: 1.5'],
  [0, { style: 'digital' }, 'style: "digital"'],
])('%s with %o is refused by name', (ms, options, message) => {
  expect(() => formatDuration(ms, options)).toThrow(`tickover: invalid ${message}`);
});

test.each(['fr CA', 'french'])(
  "the locale %s is logged once, and the device's is used",
  (locale) => {
    expect(formatDuration(61_000, { locale })).toBe(formatDuration(61_000));
    expect(takeLogs()).toEqual([expect.stringContaining(`tickover: invalid locale: "${locale}"`)]);
  },
);

test('joins its units with spaces on a host that has no Intl.ListFormat', () => {
  vi.stubGlobal('Intl', Object.create(Intl, { ListFormat: { value: undefined } }));
  expect(formatDuration(90_000, { locale: 'en', style: 'long' })).toBe('1 minute 30 seconds');
});

test('keeps its hours and minutes on a host that turns them into seconds', () => {
  const SECONDS = { hour: 3600, minute: 60 };
  // As Hermes does on iOS.
  class Converting extends Intl.NumberFormat {
    constructor(locale, options) {
      const factor = SECONDS[options.unit];
      super(locale, factor ? { ...options, unit: 'second' } : options);
      const { format } = this;
      Object.defineProperty(this, 'format', { value: (value) => format(value * (factor ?? 1)) });
    }
  }
  const hermes = { NumberFormat: { value: Converting }, ListFormat: { value: undefined } };
  vi.stubGlobal('Intl', Object.create(Intl, hermes));
  const words = (ms) => formatDuration(ms, { locale: 'en', style: 'long', units: 4 });
  expect([187_261_000, -61_000, 0].map(words)).toEqual(['2d 4h 1m 1s', '-1m 1s', '0s']);
});
