import { whenChanged } from '../changes';
import { check } from '../check';
import { type Clock, type Correction, MIN_JUMP, nowOn, skewOf, wallNow } from '../clock/clock';
import { afterRun, isServer } from '../clock/host';
import { type DateLike, toEpochMs, warnOfDate } from '../date/date';
import { DEVELOPMENT } from '../development';
import { attempt } from '../scheduler/attempt';
import { Period } from '../timer/period';
import { timedOutAfter } from '../timer/timeout-error';
import { initialState, offsetOf, type SyncEvent, transition } from './state';

/** Asks the server for its time. `signal` aborts when the answer is no longer wanted. */
export type TimeSource = (request: {
  readonly signal: AbortSignal;
}) => DateLike | PromiseLike<DateLike>;

/** How long ends wait for an answer. A later answer still counts, up to `REQUEST_TIMEOUT`. */
const ANSWER_WAIT = 5000;
const REQUEST_TIMEOUT = 30_000;
const FIRST_RETRY = 1000;
const LONGEST_RETRY = 30_000;
const CHECK_EVERY = 1000;

/** Keeps a `SyncState`, and the request and the timers that go with it. */
export class Synchronizer implements Correction {
  readonly base: Clock;
  private readonly source: TimeSource;
  private state = initialState();
  private readonly listeners = new Set<() => void>();
  private readonly users = new Set<() => void>();

  private request: AbortController | undefined;
  /** The round that the request and the timers belong to. */
  private round: number | undefined;
  private readonly answerWait: Period;
  /** The time limit of the request in flight, or else the wait before a retry. */
  private readonly requestTimer: Period;
  private readonly jumpCheck: Period;
  /** Whether this outage has had its one message. */
  private hasLogged = false;

  /** Reads no clock and sets no timer. */
  constructor(source: TimeSource, base: Clock) {
    this.source = source;
    this.base = base;
    this.answerWait = new Period(base, false, () => this.stopWaiting());
    this.requestTimer = new Period(base, false, () => this.onRequestTimer());
    this.jumpCheck = new Period(base, true, () => this.sync());
  }

  get offset(): number {
    this.detectJump();
    return offsetOf(this.state);
  }

  get isKnown(): boolean {
    return this.state.offset !== undefined;
  }

  get isAwaited(): boolean {
    return !isServer() && this.state.awaits === 'first answer';
  }

  get blocksEnds(): boolean {
    this.detectJump();
    return !isServer() && !!this.state.awaits;
  }

  watch(listener: () => void): () => void {
    if (isServer()) return () => {};
    const onChange = whenChanged(() => [this.offset, this.state.awaits], listener);
    this.listeners.add(onChange);
    return () => void this.listeners.delete(onChange);
  }

  use(listener: () => void): () => void {
    const unwatch = this.watch(listener);
    if (isServer()) return unwatch;
    this.users.add(unwatch);
    if (this.users.size === 1) {
      this.dispatch({ type: 'use', skew: skewOf(this.base) });
      this.act();
    }
    return () => {
      unwatch();
      if (!this.users.delete(unwatch) || this.users.size) return;
      this.act();
      // An effect that runs again leaves and comes back at once, and must not restart the request.
      afterRun(() => this.users.size || this.update({ type: 'release' }));
    };
  }

  trackShift(): () => number {
    const { offset } = this;
    const jumps = this.state.pastOffsets.length;
    return () => {
      const current = this.offset;
      return (this.state.pastOffsets[jumps] ?? current) - offset;
    };
  }

  set(date: DateLike): void {
    if (isServer()) return;
    const offset = this.offsetFrom(date, 0);
    this.detectJump();
    this.hasLogged = false;
    this.update({ type: 'set', offset, skew: skewOf(this.base) });
  }

  private dispatch(event: SyncEvent): void {
    this.state = transition(this.state, event);
  }

  private update(event: SyncEvent): void {
    this.dispatch(event);
    this.sync();
  }

  private sync(): void {
    this.detectJump();
    this.act();
    this.listeners.forEach((listener) => attempt(listener, this.base));
  }

  /** Runs on each reading of the time, so that no reading has a jump in it. */
  private detectJump(): void {
    if (this.state.skew === undefined) return;
    const skew = skewOf(this.base);
    if (Math.abs(skew - this.state.skew) <= MIN_JUMP) return;
    this.dispatch({ type: 'jump', skew, isInUse: this.users.size > 0 });
    // The reader may be a render, which must start no request and call no listener.
    afterRun(() => this.sync());
  }

  /** Makes the request and the timers agree with the state. */
  private act(): void {
    const { round, awaits, answersLeft, failures } = this.state;
    if (round !== this.round) {
      this.round = round;
      this.answerWait.reset(ANSWER_WAIT);
      this.jumpCheck.setDelay(CHECK_EVERY);
      // The same wake-up as the alarms' own check of the clock.
      this.jumpCheck.setTolerance(CHECK_EVERY);
      this.endRequest()?.abort();
    }
    const isInUse = this.users.size > 0;
    runWhile(this.jumpCheck, isInUse);
    runWhile(this.answerWait, isInUse && !!awaits);
    if (isInUse && answersLeft && !failures && !this.request) this.ask();
    else runWhile(this.requestTimer, isInUse && answersLeft > 0);
  }

  private ask(): void {
    const request = (this.request = new AbortController());
    const sentAt = nowOn(this.base);
    this.requestTimer.reset(REQUEST_TIMEOUT);
    this.requestTimer.resume();

    const isWanted = (): boolean => {
      // An answer from before a sleep is out of date by the length of that sleep.
      this.detectJump();
      return this.request === request && this.round === this.state.round;
    };
    new Promise<DateLike>((resolve) => resolve(this.source({ signal: request.signal })))
      .then((date) => isWanted() && this.onAnswer(date, nowOn(this.base) - sentAt))
      .catch((error: unknown) => isWanted() && this.onFailure(error));
  }

  private endRequest(): AbortController | undefined {
    const { request } = this;
    this.request = undefined;
    this.requestTimer.pause();
    return request;
  }

  private onAnswer(date: DateLike, roundTrip: number): void {
    const offset = this.offsetFrom(date, roundTrip / 2);
    this.endRequest();
    this.hasLogged = false;
    this.update({ type: 'answer', offset, roundTrip });
  }

  private onFailure(error: unknown): void {
    this.endRequest();
    this.requestTimer.reset(Math.min(FIRST_RETRY * 2 ** this.state.failures, LONGEST_RETRY));
    // Once a round has an answer, the rest of it only adds accuracy.
    if (this.state.roundTrip === Infinity) this.log(error);
    this.update({ type: 'fail' });
  }

  private onRequestTimer(): void {
    if (!this.request) return this.ask();
    const error = timedOutAfter(REQUEST_TIMEOUT);
    this.request.abort(error);
    this.onFailure(error);
  }

  private stopWaiting(): void {
    this.detectJump();
    if (this.round !== this.state.round) return this.sync();
    this.log(timedOutAfter(ANSWER_WAIT));
    this.update({ type: 'time out' });
  }

  /** The offset, if `date` was the server's time `age` ms ago. Throws if it cannot have been. */
  private offsetFrom(date: DateLike, age: number): number {
    const time = toEpochMs(date);
    const deviceTime = wallNow(this.base);
    // Seconds read as 1970, where only a test's clock stands, and microseconds as after the year 5000.
    const isPlausible = time < 1e14 && (time > 1e11 || deviceTime <= 1e11);
    check(isPlausible, 'server time', date, DEVELOPMENT ? '. A number must be in epoch ms.' : '');
    if (DEVELOPMENT) warnOfDate(date, this.base);
    return Math.round(time + age - deviceTime);
  }

  private log(error: unknown): void {
    if (this.hasLogged) return;
    this.hasLogged = true;
    const fallback = this.isKnown ? 'the last offset' : "the device's time";
    console.error(
      `tickover: serverClock could not get the server's time. It keeps asking, and falls back on ${fallback}.`,
      error,
    );
  }
}

function runWhile(period: Period, runs: boolean): void {
  if (runs) period.resume();
  else period.pause();
}
