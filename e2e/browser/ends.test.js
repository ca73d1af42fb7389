/* global log, tickover */
import { describe, expect, test } from 'vitest';
import { launchThrottlingChromium } from '../support/puppeteer.js';
import { hide } from './hide.js';
import { siteIn } from './site.js';

describe('Chromium, in a tab that has been hidden for long', () => {
  // Timers that are set from timers then wake once a minute. It usually takes a minute.
  const afterTenSeconds = '--enable-features=IntensiveWakeUpThrottling:grace_period_seconds/10';
  const open = siteIn(() => launchThrottlingChromium([afterTenSeconds]));

  test('a timeout, a deadline, the end of a countdown and an idle limit are as punctual as a native timer', async () => {
    const page = await open();
    await hide(page);
    const { order, longestGap } = await page.evaluate(async () => {
      const until = Date.now() + 25_000;
      const note = (name) => () => log.push(Date.now() < until ? 'early' : name);
      tickover.deadline(note('deadline'), until);
      tickover.countdown({ until }, { onFinish: note('countdown') });
      tickover.countdown(25_000, { onFinish: note('duration') });
      tickover.timeout(note('timeout'), 25_000);
      // The seconds of its warning are a chain of timers.
      tickover.idle(25_000, { warnBefore: 20_000, onIdle: note('idle') });

      const beats = [];
      (function beat() {
        beats.push(performance.now());
        setTimeout(beat, 100);
      })();

      // Any timer of a hidden tab may be a second late.
      await new Promise((resolve) => setTimeout(resolve, 27_000));
      const gaps = beats.map((at, index) => (beats[index + 1] ?? performance.now()) - at);
      return { order: log, longestGap: Math.max(...gaps) };
    });

    expect(longestGap, 'the throttling was in force').toBeGreaterThan(5000);
    expect(order.toSorted()).toEqual(['countdown', 'deadline', 'duration', 'idle', 'timeout']);
  });
});
