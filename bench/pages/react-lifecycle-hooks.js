import { useCountDown } from 'ahooks';
import { pageHidden } from 'tickover';
import { useCountdown, useIdle, useInterval } from 'tickover/react';
import { counters } from './counters.js';
import { INTERVALS } from './react-contenders.js';

const HOUR = 3_600_000;

/** Half a step from its next change, so that no tick is measured with the renders. */
const firstEnd = Date.now() + 1.5 * HOUR;

const plainIntervals = Object.entries(INTERVALS).map(([contender, useEvery]) => [
  contender,
  function usePlain({ delay }) {
    useEvery(() => void counters.ticks++, delay);
  },
]);
const interval = Object.fromEntries(plainIntervals);

/** What a row calls with its props, by kind and contender. Every argument is inline, as in an app. */
export const HOOKS = {
  interval,
  pausingInterval: {
    tickover: function usePausing({ delay }) {
      useInterval(() => void counters.ticks++, delay, { pauseWhen: [pageHidden] });
    },
    // It has no such option, and is not charged for a substitute.
    ahooks: interval.ahooks,
  },
  countdown: {
    tickover: function useOurs({ index }) {
      return useCountdown({ until: firstEnd + index }, { every: HOUR }).remaining;
    },
    ahooks: function useTheirs({ index }) {
      return useCountDown({ targetDate: firstEnd + index, interval: HOUR })[0];
    },
  },
  idle: {
    tickover: function useOurs({ delay }) {
      useIdle(delay);
    },
  },
};
