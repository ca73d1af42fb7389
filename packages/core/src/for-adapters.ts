/*
 * What `tickover/react` and `tickover/solid` build on. They import it through the package's own
 * name, so that every entry shares one scheduler. None of it is public, or in the published types.
 */
export { checkCallback } from './check';
export { afterRun } from './clock/host';
export { CountdownEngine, isUntil } from './display/countdown';
export { FrameLoopEngine } from './display/frame-loop';
export { FramedProgress } from './display/progress';
export { StopwatchEngine } from './display/stopwatch';
export { Group } from './group/timer-group';
export { fingerprint } from './loop/key';
export { LoopEngine } from './loop/loop';
export { PollEngine } from './loop/poll';
export type { Runner } from './loop/runner';
export { DebounceEngine } from './pace/debounce';
export { PacedValue } from './pace/paced-value';
export type { Pacer } from './pace/pacer';
export { ThrottleEngine } from './pace/throttle';
export { isRinging } from './scheduler/scheduler';
export { bareTimer } from './timer/bare-timer';
export { toDelay } from './timer/delay';
export type { Callback, Engine, EngineOptions } from './timer/engine';
export { asOnServer, asShown, engineBehind } from './timer/reading';
export { IntervalEngine, TimeoutEngine } from './timer/timer';
export { type Beat, beatOf } from './wall/beat';
export { DeadlineEngine } from './wall/deadline';
export { EndGuard, type Guarded } from './wall/end-guard';
export { IdleEngine } from './idle/idle';
export { Age } from './wall/time-ago';
export { toEpochMs } from './wall/until';
