import * as hooks from 'tickover/react';
import { noop } from '../../../test/support/tools.js';

const never = () => new Promise(noop);

/** Every hook that has controls, as a function of its options. */
export const CONTROLLED = Object.entries({
  useInterval: (options, ms = 5000) => hooks.useInterval(noop, ms, options),
  useImmediateInterval: (options, ms = 5000) => hooks.useImmediateInterval(noop, ms, options),
  useTimeout: (options, ms = 5000) => hooks.useTimeout(noop, ms, options),
  useLoop: (options, ms = 5000) => hooks.useLoop(never, ms, options),
  usePolledAsync: (options, ms = 5000) => hooks.usePolledAsync(never, ms, options),
  useDeadline: (options, ms = 5000) => hooks.useDeadline(noop, ms, options),
  useCountdown: (options, ms = 5000) => hooks.useCountdown(ms, options),
  'useCountdown to a date': (options, ms = 5000) => hooks.useCountdown({ until: ms }, options),
  useIdle: (options, ms = 5000) => hooks.useIdle(ms, options),
  useStopwatch: (options) => hooks.useStopwatch(options),
  useFrameLoop: (options) => hooks.useFrameLoop(noop, options),
});

/** Those that also take a delay or a date. */
export const WITH_DELAY = CONTROLLED.filter(([name]) => !/Stopwatch|FrameLoop/.test(name));
