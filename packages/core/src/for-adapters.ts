/*
 * What `tickover/react` and `tickover/solid` build on. They import it through the package's own
 * name, so that every entry shares one scheduler. None of it is public, or in the published types.
 */
export { FrameLoopEngine } from './animation/frame-loop';
export { AutosaveEngine } from './autosave/autosave';
export { Binding } from './binding/binding';
export { EndGuard, type Guarded } from './binding/end-guard';
export { FramedProgress } from './binding/framed-progress';
export { asOnServer, asShown } from './binding/preview';
export { readServerNow, warnOfAnotherClock } from './binding/provider';
export { quietKey } from './binding/quiet-key';
export { shownTime } from './binding/shown-time';
export type { RenderedEnd } from './binding/shrinking-duration';
export { checkCallback } from './check';
export { correctionOf, withWallNow } from './clock/clock';
export { afterRun } from './clock/host';
export { offscreenRef } from './conditions/offscreen';
export { isAnyTrue, type Reasons, subscribeUnless, toReasons } from './conditions/reasons';
export { contentsOf } from './contents';
export { CountdownEngine, isUntil } from './countdown/countdown';
export { startOf, StopwatchEngine } from './countdown/stopwatch';
export { toEpochMs } from './date/date';
export { DeadlineEngine } from './deadline/deadline';
export { DEVELOPMENT } from './development';
export { fingerprint } from './fingerprint';
export { Group } from './group/timer-group';
export { IdleEngine } from './idle/idle';
export { warnOnce } from './log';
export { LoopEngine } from './loop/loop';
export { PollEngine } from './loop/poll';
export type { Runner } from './loop/runner';
export { type Ticker, tickerOf } from './now/ticker';
export { DebounceEngine } from './pace/debounce';
export { DelayedFlagEngine, toFlagOptions } from './pace/delayed-flag';
export { PacedValue } from './pace/paced-value';
export type { Pacer } from './pace/pacer';
export { ThrottleEngine } from './pace/throttle';
export { isRunningTasks } from './scheduler/scheduler';
export { RelativeTime } from './time-ago/relative-time';
export { bareTimer } from './timer/bare-timer';
export { toDelay } from './timer/delay';
export type { Callback, Engine, EngineOptions, Phase } from './timer/engine';
export { engineBehind } from './timer/handle';
export { IntervalEngine } from './timer/interval';
export { TimeoutEngine } from './timer/timeout';
