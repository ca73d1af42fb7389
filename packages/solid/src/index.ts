export type { Delay, Schedule, Timer, TimerOptions, TimerStatus } from 'tickover';
export { type AutosaveOptions, type AutosaveResult, createAutosave } from './create-autosave';
export { type CountdownOptions, type CountdownResult, createCountdown } from './create-countdown';
export { createDeadline } from './create-deadline';
export { createDebouncedCallback } from './create-debounced-callback';
export { createDebouncedValue } from './create-debounced-value';
export { createDelayedFlag } from './create-delayed-flag';
export { createFrameLoop } from './create-frame-loop';
export { createIdle, type IdleResult } from './create-idle';
export { createInterval } from './create-interval';
export { createIntervalCounter } from './create-interval-counter';
export { createLoop } from './create-loop';
export { createNow, type NowOptions } from './create-now';
export { createOffscreen } from './create-offscreen';
export { createPolled } from './create-polled';
export {
  createPolledAsync,
  type PolledAsync,
  type PolledAsyncOptions,
} from './create-polled-async';
export { createStopwatch, type StopwatchOptions, type StopwatchResult } from './create-stopwatch';
export { createThrottledCallback } from './create-throttled-callback';
export { createThrottledValue } from './create-throttled-value';
export { createTimeAgo, type TimeAgoOptions } from './create-time-ago';
export { createTimeout } from './create-timeout';
export { createTimeoutLoop } from './create-timeout-loop';
export { createTimer, makeTimer } from './create-timer';
export { createTimerAnimation } from './create-timer-animation';
export { createTimerGroup } from './create-timer-group';
export { createTimerProgress } from './create-timer-progress';
export type { TimeoutSource } from './source';
export { TimeProvider, type TimeProviderProps, useClock } from './time-provider';
