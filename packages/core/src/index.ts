export { backoff, type BackoffOptions } from './async/backoff';
export { offline, pageHidden } from './async/conditions';
export { debounce, type Debounced, type DebounceOptions } from './async/debounce';
export { loop, type Loop, type LoopOptions, type RunContext } from './async/loop';
export { type Fetcher, poll, type Poll, type PollContext, type PollState } from './async/poll';
export type { LastRun, Schedule } from './async/schedule';
export { sleep, type WaitOptions } from './async/sleep';
export { ticks, type Ticks, type TicksOptions } from './async/ticks';
export { TimeoutError } from './async/timeout-error';
export { watchdog } from './async/watchdog';
export { whenFinished } from './async/when-finished';
export { withTimeout } from './async/with-timeout';

export type { Clock, ClockOption } from './clock/clock';
export { frameClock } from './clock/frame-clock';
export { idleClock } from './clock/idle-clock';

export { countdown, type Countdown, type CountdownLength } from './display/countdown';
export { deadline, type Deadline, type DeadlineOptions } from './display/deadline';
export type { DisplayOptions } from './display/dial';
export {
  type Duration,
  formatClock,
  splitTime,
  type TimeParts,
  toMilliseconds,
} from './display/format';
export { now, type Now } from './display/now';
export { stopwatch, type Stopwatch, type StopwatchOptions } from './display/stopwatch';
export type { Until } from './display/until';

export { timerGroup } from './group/timer-group';

export { interval, timeout } from './timer/timer';
export type {
  Condition,
  Controls,
  Delay,
  LiveOptions,
  Timer,
  TimerGroup,
  TimerOptions,
  TimerStatus,
} from './timer/types';
