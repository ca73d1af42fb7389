/*
 * All of core, with what `tickover/react` and `tickover/solid` build on. They import it as
 * `tickover/internal`, which the build turns into the path of one file. It is no entry of the package.
 */
export * from './index';
export { FrameLoopEngine } from './animation/frame-loop';
export { Autosaver } from './autosave/autosave';
export { Binding } from './binding/binding';
export { EndGuard, type Guarded } from './binding/end-guard';
export { FramedProgress } from './binding/framed-progress';
export { NowView } from './binding/now-view';
export { PollingInterval } from './binding/polling-interval';
export { asOnServer, asShown } from './binding/preview';
export { readServerNow, warnOfAnotherClock } from './binding/provider';
export type { RenderedEnd } from './binding/shrinking-duration';
export { timeAgoKey, TimeAgoView } from './binding/time-ago-view';
export { quietKey, shownTime, type View } from './binding/view';
export { checkCallback } from './check';
export { withWallNow } from './clock/clock';
export { afterRun } from './clock/host';
export { offscreenRef } from './conditions/offscreen';
export { toReasons } from './conditions/reasons';
export { isSame, sameFields, snapshotOf } from './contents';
export { CountdownEngine, isUntil } from './countdown/countdown';
export { startOf, StopwatchEngine } from './countdown/stopwatch';
export { DeadlineEngine } from './deadline/deadline';
export { DEVELOPMENT } from './development';
export { fingerprint } from './fingerprint';
export { Group } from './group/timer-group';
export { IdleEngine } from './idle/idle';
export { logIfNew, warnOnce } from './log';
export { LoopEngine } from './loop/loop';
export { POLL_VALUES, PollEngine } from './loop/poll';
export { type Ticker, tickerOf } from './now/ticker';
export type { Burst } from './pace/burst';
export { debouncing } from './pace/debounce';
export { DelayedFlag, toFlagOptions } from './pace/delayed-flag';
export { PacedValue } from './pace/paced-value';
export { throttling } from './pace/throttle';
export { isRunningTasks } from './scheduler/scheduler';
export { RelativeTime } from './time-ago/relative-time';
export { bareTimer } from './timer/bare-timer';
export type { Bindable, Callback } from './timer/bindable';
export { toDelay } from './timer/delay';
export type { Engine, EngineOptions } from './timer/engine';
export { controlsOf, engineBehind, valuesOf } from './timer/handle';
export { IntervalEngine } from './timer/interval';
export { TimeoutEngine } from './timer/timeout';
