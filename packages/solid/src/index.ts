export type { Delay, Schedule, Timer, TimerOptions, TimerStatus } from 'tickover';
export { type CountdownOptions, type CountdownResult, createCountdown } from './create-countdown';
export { createDeadline } from './create-deadline';
export { createDebouncedCallback } from './create-debounced-callback';
export { createInterval } from './create-interval';
export { createIntervalCounter } from './create-interval-counter';
export { createLoop } from './create-loop';
export { createNow, type NowOptions } from './create-now';
export { createPolled } from './create-polled';
export {
  createPolledAsync,
  type PolledAsync,
  type PolledAsyncOptions,
} from './create-polled-async';
export { createStopwatch } from './create-stopwatch';
export { createTimeout } from './create-timeout';
export { createTimeoutLoop } from './create-timeout-loop';
export { createTimer, makeTimer } from './create-timer';
export { createTimerGroup } from './create-timer-group';
export type { TimeoutSource } from './drive';
