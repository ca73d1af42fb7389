import fc from 'fast-check';
import { now, timeAgo } from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, test } from 'vitest';
import { chatWording, nextMidnight, transitionsOf, zoned, ZONES } from './temporal.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const START = Date.UTC(2027, 0);
const DEVICE_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** What a page shows, from its subscriptions alone. */
function show(source) {
  const page = { value: source.get(), updates: 0 };
  page.leave = source.subscribe((value) =>
    Object.assign(page, { value, updates: page.updates + 1 }),
  );
  return page;
}

describe.each([...ZONES, undefined])('in the zone %s', (timeZone) => {
  const zone = timeZone ?? DEVICE_ZONE;
  const dateAt = (time) => zoned(time, zone).toPlainDate().toString();

  test('the day turns once at each midnight of a year, to the millisecond', () => {
    const clock = manualClock({ wallTime: START });
    const today = show(now('day', { clock, timeZone }));
    for (let count = 0; count < 365; count++) {
      const midnight = nextMidnight(clock.wallNow(), zone);
      clock.setWallTime(midnight - 1500);
      clock.advance(1499);
      expect(today.updates).toBe(count);
      clock.advance(1);
      expect([today.updates, today.value]).toEqual([count + 1, midnight]);
    }
  });

  test('the day and labels agree with Temporal, through sleeps and a clock that is set back', () => {
    const within = (ms) => fc.integer({ min: -ms, max: ms });
    const start = fc.oneof(
      fc.integer({ min: START, max: START + 365 * DAY }),
      fc.constantFrom(START, ...transitionsOf(zone)),
    );
    const offsets = fc.array(
      fc.oneof(within(2 * HOUR), within(2 * DAY), within(9 * DAY), within(400 * DAY)),
      {
        minLength: 3,
        maxLength: 3,
      },
    );
    const jump = fc.oneof(
      fc.constantFrom(-DAY, 'to midnight', 'to midnight', 'to an hour before', 'to an hour after'),
      fc.integer({ min: 0, max: 30 * HOUR }),
    );

    const agrees = (start, lead, offsets, jumps) => {
      const clock = manualClock({ wallTime: start - lead });
      const dates = offsets.map((offset) => start + offset);
      const options = { clock, timeZone, calendar: true, locale: 'en' };
      const labels = dates.map((date) => show(timeAgo(new Date(date), options)));
      const today = show(now('day', options));
      function expectAgreement() {
        const time = clock.wallNow();
        expect(dateAt(today.value)).toBe(dateAt(time));
        expect(labels.map(({ value }) => value)).toEqual(
          dates.map((date) => chatWording(date, time, zone)),
        );
      }

      for (const jump of jumps) {
        const landmarks = {
          'to midnight': nextMidnight(clock.wallNow(), zone),
          'to an hour before': dates[0] - HOUR,
          'to an hour after': dates[0] + HOUR,
        };
        clock.setWallTime((landmarks[jump] ?? clock.wallNow() + jump) - 1500);
        // A second to notice the jump, and then each millisecond around the landmark.
        for (const ms of [1000, 499, 1, 1]) {
          clock.advance(ms);
          expectAgreement();
        }
      }
      for (const page of [today, ...labels]) page.leave();
      expect(clock.pending()).toEqual([]);
    };
    const jumps = fc.array(jump, { minLength: 3, maxLength: 5 });
    fc.assert(fc.property(start, fc.nat(DAY), offsets, jumps, agrees), { seed: 2027, numRuns: 25 });
  });
});
