import { component } from '#host';
import { describe, expect, test, vi } from 'vitest';
import { advance } from '../support/time.js';
import { shiftWallTime, takeLogs } from '../support/tools.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const SENT = '2027-03-27T18:00+01:00';

const setTime = (text) => vi.setSystemTime(Date.parse(text));

/** A label on the calendar, whose date, locale and zone are props. */
const label = (props, options) =>
  component(
    (use, live) =>
      use.TimeAgo(live('date'), {
        calendar: true,
        locale: live('locale'),
        timeZone: live('timeZone'),
        ...options,
      }),
    { date: SENT, locale: 'de', timeZone: 'Europe/Berlin', ...props },
  );

describe.runIf(component)('a label on the calendar', () => {
  test('says "gestern" from one midnight to the next, which is 23 hours later', () => {
    setTime('2027-03-27T23:59:58+01:00');
    const made = label();
    advance(1999);
    expect(made.take()).toEqual(['vor 5 Stunden']);
    advance(1);
    expect(made.take()).toEqual(['gestern']);
    shiftWallTime(23 * HOUR - 2000);
    advance(1999);
    expect(made.take()).toEqual([]);
    advance(1);
    made.unmount();
    expect([made.take(), vi.getTimerCount()]).toEqual([['vorgestern'], 0]);
  });

  test('is right within a second of a sleep, and of the clock being set back a day', () => {
    setTime('2027-03-28T12:00Z');
    const made = label();
    for (const days of [6, -1]) {
      shiftWallTime(days * DAY);
      advance(1000);
    }
    expect(made.take()).toEqual(['gestern', '27. März', 'vor 6 Tagen']);
  });

  test("follows a new locale or zone at once, and then that zone's midnight", () => {
    setTime('2027-03-27T23:59:58Z');
    const made = label();
    made.set({ locale: 'en' });
    made.set({ timeZone: 'UTC' });
    expect(made.take()).toEqual(['gestern', 'yesterday', '6 hours ago']);
    advance(2000);
    expect(made.take()).toEqual(['yesterday']);
  });

  test('tells a date with no time from the midnight that begins it', () => {
    setTime('2027-03-27T12:00Z');
    const made = label({ date: '2027-03-27' });
    made.set({ date: '2027-03-27T00:00+01:00' });
    expect(made.take()).toEqual(['heute', 'vor 13 Stunden']);
  });

  test('has a format that can keep the wording, or build on it', () => {
    setTime('2027-03-27T23:59:59+01:00');
    const made = label(
      {},
      { format: ({ unit, text }) => (unit === 'day' ? `${text}!` : undefined) },
    );
    advance(1000);
    expect(made.take()).toEqual(['vor 5 Stunden', 'gestern!']);
  });
});

describe.runIf(component)('the time, by the calendar', () => {
  const time = (props) =>
    component((use, live) => use.Now(live('every'), { timeZone: live('timeZone') }), props);

  test.each([
    ['minute', 'Asia/Kolkata', '2027-06-01T09:11+05:30'],
    ['hour', 'Asia/Kolkata', '2027-06-01T10:00+05:30'],
    ['hour', 'Australia/Lord_Howe', '2027-10-03T02:30+11:00'],
    ['day', 'America/Santiago', '2027-09-05T01:00-03:00'],
  ])('ticks when the %s turns in %s, at %s', (every, timeZone, text) => {
    const turn = Date.parse(text);
    vi.setSystemTime(turn - 5000);
    const made = time({ every, timeZone });
    advance(30_000);
    made.unmount();
    expect([made.take(), vi.getTimerCount()]).toEqual([[turn - 5000, turn], 0]);
  });

  test('is in the right day within a second of a sleep, and of the clock being set back', () => {
    const made = time({ every: 'day', timeZone: 'UTC' });
    for (const days of [3, -1]) {
      shiftWallTime(days * DAY);
      advance(1000);
    }
    expect(made.take().map((ms) => Math.floor(ms / DAY))).toEqual([0, 3, 2]);
  });

  test('follows a new zone', () => {
    vi.setSystemTime(15 * HOUR - 1000);
    const made = time({ every: 'day', timeZone: 'UTC' });
    made.set({ timeZone: 'Asia/Tokyo' });
    made.take();
    advance(5000);
    expect(made.take()).toEqual([15 * HOUR]);
  });
});

describe.runIf(component)('a zone or a locale that does not exist', () => {
  const page = (props) =>
    component(
      (use, live) => {
        const options = { calendar: true, locale: live('locale'), timeZone: live('timeZone') };
        return [
          use.Now('day', options),
          ...[0, 1, 2].map((row) => use.TimeAgo(-DAY + row, options)),
        ];
      },
      { locale: 'de', timeZone: 'UTC', ...props },
      (values, get) => values.map(get),
    );

  test.each([
    ['timeZone', 'Europe/Atlantis'],
    ['timeZone', 'Etc/Unknown'],
    ['locale', 'de DE'],
    ['locale', 'deutsch'],
  ])('as the %s "%s" is one error, and the page works once it is put right', (option, value) => {
    const made = page({ [option]: value });
    advance(2000);
    expect(made.take().at(-1)[0]).toBe(0);
    expect(takeLogs()).toEqual([expect.stringContaining(`invalid ${option}: "${value}"`)]);
    made.set({ locale: 'de', timeZone: 'UTC' });
    expect(made.take().at(-1).slice(1)).toEqual(['gestern', 'gestern', 'gestern']);
  });

  test.each([
    ['timeZone', 'Etc/Unknown'],
    ['timeZone', ''],
    ['locale', 'de DE'],
  ])("as the %s %j gives way to the device's, and time goes on", (option, value) => {
    const [made, onDevice] = [page({ [option]: value }), page({ [option]: undefined })];
    shiftWallTime(2 * DAY);
    advance(1000);
    const [shown, expected] = [made.take(), onDevice.take()];
    expect([shown[0], shown.at(-1)]).toEqual([expected[0], expected.at(-1)]);
    expect(shown.at(-1)[0]).toBeGreaterThan(DAY);
    expect([shown.flat().includes(undefined), takeLogs().length]).toEqual([false, 1]);
  });

  test('is not one that a server spells its own way', () => {
    expect(page({ locale: 'pt_BR.UTF-8' }).take().at(-1)[1]).toBe('ontem');
  });
});
