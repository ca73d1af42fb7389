export type {
  Delay,
  DelayedFlagOptions,
  PauseReason,
  Schedule,
  Timer,
  TimerOptions,
  TimerStatus,
} from 'tickover/internal';
export type { ScheduleSource } from './internal/bind-loop';
export { type AutosaveOptions, type AutosaveResult, createAutosave } from './create-autosave';
export {
  type CountdownOptions,
  type CountdownResult,
  createCountdown,
  type CountdownSource,
} from './create-countdown';
export { createDeadline, type DeadlineOptions } from './create-deadline';
export { createDebouncedCallback, type DebounceOptions } from './create-debounced-callback';
export { createDebouncedValue, type DebouncedValueOptions } from './create-debounced-value';
export { createDelayedFlag } from './create-delayed-flag';
export { createFrameLoop, type FrameLoopOptions } from './create-frame-loop';
export { createIdle, type IdleOptions, type IdleResult } from './create-idle';
export { createInterval, type IntervalOptions } from './create-interval';
export { createIntervalCounter, type IntervalCounterOptions } from './create-interval-counter';
export { createLoop, type LoopOptions } from './create-loop';
export { createNow, type NowOptions } from './create-now';
export { createOffscreen } from './create-offscreen';
export { createPolled, type PolledOptions } from './create-polled';
export {
  createPolledAsync,
  type PolledAsync,
  type PolledAsyncOptions,
} from './create-polled-async';
export { createStopwatch, type StopwatchOptions, type StopwatchResult } from './create-stopwatch';
export { createThrottledCallback, type ThrottleOptions } from './create-throttled-callback';
export { createThrottledValue, type ThrottledValueOptions } from './create-throttled-value';
export { createTimeAgo, type TimeAgoOptions } from './create-time-ago';
export { createTimeout, type TimeoutOptions } from './create-timeout';
export { createTimeoutLoop } from './create-timeout-loop';
export { createTimer, type HostTimer, makeTimer } from './create-timer';
export { createTimerAnimation } from './create-timer-animation';
export { createTimerGroup } from './create-timer-group';
export { createTimerProgress } from './create-timer-progress';
export type { KeyValues } from './internal/key';
export type { PauseSource } from './internal/options';
export type { MaybeAccessor, TimeoutSource } from './internal/source';
export { TimeProvider, type TimeProviderProps, useClock } from './time-provider';
