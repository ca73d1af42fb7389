export type { Clock, ClockOption } from './clock/clock';
export { frameClock } from './clock/frame-clock';
export { idleClock } from './clock/idle-clock';
export {
  serverClock,
  type ServerClock,
  type ServerClockOptions,
} from './server-clock/server-clock';
export type { TimeSource } from './server-clock/synchronizer';

export { offline, pageHidden } from './conditions/conditions';
export { offscreen } from './conditions/offscreen';
export type { Condition, PauseReason } from './conditions/types';
export { TimeoutError } from './timer/timeout-error';
export { interval } from './timer/interval';
export { timeout } from './timer/timeout';
export type {
  Controls,
  Delay,
  KeyOption,
  KeyPart,
  LiveOptions,
  ReportOptions,
  TimeoutOptions,
  Timer,
  TimerGroup,
  TimerOptions,
  TimerStatus,
} from './timer/types';

export { retry, type RetryOptions } from './promise/retry';
export { sleep, type WaitOptions } from './promise/sleep';
export { ticks, type Ticks, type TicksOptions } from './promise/ticks';
export { watchdog } from './promise/watchdog';
export { whenFinished } from './promise/when-finished';
export { withTimeout } from './promise/with-timeout';

export { backoff, type BackoffOptions } from './loop/backoff';
export { loop } from './loop/loop';
export { type Fetcher, poll, type Poll, type PollContext, type PollState } from './loop/poll';
export type { LastRun, Schedule } from './loop/schedule';
export type { Loop, LoopOptions, RunContext } from './loop/types';

export { debounce } from './pace/debounce';
export { throttle } from './pace/throttle';
export type {
  Debounced,
  DebounceOptions,
  DelayedFlagOptions,
  EqualsOption,
  ThrottleOptions,
} from './pace/types';

export { autosave } from './autosave/autosave';
export type {
  Autosave,
  AutosaveOptions,
  AutosaveState,
  SaveCallback,
  SaveContext,
} from './autosave/types';

export { deadline, type Deadline, type DeadlineOptions } from './deadline/deadline';
export { idle } from './idle/idle';
export type { Idle, IdleOptions, IdleState } from './idle/types';
export { now, type Now, type NowOptions } from './now/now';
export type { NowStep } from './now/steps';
export { timeAgo } from './time-ago/time-ago';
export type { TimeAgo, TimeAgoOptions, TimeAgoParts, TimeAgoUnit } from './time-ago/types';
export type { DateLike, Until } from './date/date';

export { timerGroup } from './group/timer-group';

export {
  countdown,
  type Countdown,
  type CountdownDate,
  type CountdownLength,
  type CountdownOptions,
  type LiveCountdownOptions,
} from './countdown/countdown';
export type { DisplayOptions } from './alarm/display';
export {
  type Duration,
  formatClock,
  splitTime,
  type TimeParts,
  toMilliseconds,
} from './date/format';
export { formatDuration, type FormatDurationOptions } from './date/format-duration';
export { frameLoop, type FrameLoopOptions } from './animation/frame-loop';
export type { Progressing } from './animation/progress';
export {
  type LiveStopwatchOptions,
  stopwatch,
  type Stopwatch,
  type StopwatchOptions,
} from './countdown/stopwatch';
export { timerAnimation } from './animation/timer-animation';
