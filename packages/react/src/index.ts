'use client';

export type {
  AutosaveOptions,
  DeadlineOptions,
  DebounceOptions,
  Delay,
  DelayedFlagOptions,
  FrameLoopOptions,
  IdleOptions,
  LoopOptions,
  PauseReason,
  Schedule,
  ThrottleOptions,
  Timer,
  TimerOptions,
  TimerStatus,
} from 'tickover/internal';
export { TimeProvider, type TimeProviderProps, useClock } from './time-provider';
export { type AutosaveResult, useAutosave } from './use-autosave';
export { type CountdownOptions, type CountdownResult, useCountdown } from './use-countdown';
export { useDeadline } from './use-deadline';
export { useDebouncedCallback } from './use-debounced-callback';
export { useDebouncedValue, type DebouncedValueOptions } from './use-debounced-value';
export { useDelayedFlag } from './use-delayed-flag';
export { useFrameLoop } from './use-frame-loop';
export { type IdleResult, useIdle } from './use-idle';
export {
  useImmediateInterval,
  useInterval,
  type ImmediateIntervalOptions,
  type IntervalOptions,
} from './use-interval';
export { useIntervalCounter } from './use-interval-counter';
export { useLoop } from './use-loop';
export { type NowOptions, useNow } from './use-now';
export { useOffscreen } from './use-offscreen';
export { type PolledOptions, usePolled } from './use-polled';
export { type PolledAsync, type PolledAsyncOptions, usePolledAsync } from './use-polled-async';
export { type StopwatchOptions, type StopwatchResult, useStopwatch } from './use-stopwatch';
export { useThrottledCallback } from './use-throttled-callback';
export { useThrottledValue, type ThrottledValueOptions } from './use-throttled-value';
export { useTimeAgo, type TimeAgoOptions } from './use-time-ago';
export { useTimeout, type TimeoutOptions } from './use-timeout';
export { useTimerAnimation } from './use-timer-animation';
export { useTimerGroup } from './use-timer-group';
export { useTimerProgress } from './use-timer-progress';
export { type TimerState, useTimerState } from './use-timer-state';
