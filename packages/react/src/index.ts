'use client';

export type { Delay, Schedule, Timer, TimerOptions, TimerStatus } from 'tickover';
export { type CountdownOptions, type CountdownResult, useCountdown } from './use-countdown';
export { useDeadline } from './use-deadline';
export { useDebouncedCallback } from './use-debounced-callback';
export { useImmediateInterval, useInterval } from './use-interval';
export { useIntervalCounter } from './use-interval-counter';
export { useLoop } from './use-loop';
export { type NowOptions, useNow } from './use-now';
export { type PolledOptions, usePolled } from './use-polled';
export { type PolledAsync, type PolledAsyncOptions, usePolledAsync } from './use-polled-async';
export { type StopwatchResult, useStopwatch } from './use-stopwatch';
export { useTimeout } from './use-timeout';
export { useTimerGroup } from './use-timer-group';
export { type TimerState, useTimerState } from './use-timer-state';
