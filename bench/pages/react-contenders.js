import { useInterval as useMantineInterval } from '@mantine/hooks';
import { useInterval as ahooks } from 'ahooks';
import { useEffect, useState } from 'react';
import { useInterval as reactTimingHooks } from 'react-timing-hooks';
import { useInterval as reactUse } from 'react-use';
import { useInterval, useNow } from 'tickover/react';
import { useInterval as usehooksTs } from 'usehooks-ts';
import { joinFloor } from './floor.js';

/** Every contender's `useInterval`, as `(callback, delay)`. */
export const INTERVALS = {
  tickover: useInterval,
  'tickover, tolerance 100': function useTolerant(callback, delay) {
    useInterval(callback, delay, { tolerance: 100 });
  },
  'usehooks-ts': (callback, delay) => usehooksTs(callback, delay),
  ahooks: (callback, delay) => ahooks(callback, delay),
  'react-use': (callback, delay) => reactUse(callback, delay),
  '@mantine/hooks': function useMantine(callback, delay) {
    useMantineInterval(callback, delay, { autoInvoke: true });
  },
  'react-timing-hooks': (callback, delay) =>
    reactTimingHooks(callback, delay, { startOnMount: true }),
  floor: function useFloor(callback, delay) {
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the floor does the least possible
    useEffect(() => joinFloor(callback, delay), []);
  },
};

/** The current time each second: Tickover's own hook, and for the others their interval. */
export function nowHook(contender) {
  if (contender === 'tickover') return useNow;
  const useEvery = INTERVALS[contender];
  return function useClock() {
    const [now, setNow] = useState(Date.now);
    useEvery(() => setNow(Date.now()), 1000);
    return now;
  };
}
