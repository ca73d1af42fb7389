import { Alarm } from '../alarm/alarm';
import { check, checkCallback, toFinite } from '../check';
import { correctionOf, MIN_JUMP, skewOf, wallNow } from '../clock/clock';
import { hasWindow } from '../clock/host';
import { toEpochMs } from '../date/date';
import { DEVELOPMENT } from '../development';
import { launch, noCallback } from '../timer/bindable';
import { toDelay } from '../timer/delay';
import { Engine, isAlive } from '../timer/engine';
import { expose } from '../timer/handle';
import type { Delay } from '../timer/types';
import { connect, type Connection, connectionKey } from './connection';
import {
  type Count,
  isPaused,
  isUndecided,
  isWaiting,
  nextPostAt,
  SECOND,
  Source,
  UNSTARTED,
  WaitReason,
  wakeUps,
  wasActiveBeforeRun,
} from './count';
import { readLastActive } from './last-active';
import { canShare } from './tabs';
import { IdleChange, type IdleEvent, transition } from './transition';
import type { Idle, IdleOptions, IdleState } from './types';

const CALLBACKS = { active: 'onActive', warning: 'onWarn', idle: 'onIdle' } as const;
const VALUES = { state: (it: IdleEngine): IdleState => it.state };

/** Feeds a `Count` with events, and makes callbacks, listeners, posts and timers follow it. */
export class IdleEngine extends Engine<Delay, IdleOptions, Idle> {
  private count = UNSTARTED;
  /** Only the first run counts from the `lastActive` option. */
  private hasRun = false;
  /** The state whose callback was the last to be called. */
  private announced: IdleState = 'active';
  /** Wall-clock time less monotonic time, at the last event. */
  private skew = 0;
  /** Each wait asks the other tabs once. */
  #askedFor: Count['wait'];
  #connection: Connection | undefined;
  // A hidden tab throttles a chain of timers, such as the seconds of a warning, to one a minute.
  // So the limit has a timer that is not part of that chain.
  readonly #limitAlarm = new Alarm(this.clock, () => this.#wake());
  readonly #stepAlarm = new Alarm(this.clock, () => this.#wake());

  constructor(options?: IdleOptions) {
    // Tabs compare their times, and a correction is not time passing.
    const base = options?.clock && correctionOf(options.clock)?.base;
    super(noCallback, base ? { ...options, clock: base } : options);
  }

  get state(): IdleState {
    return this.count.state;
  }

  remaining(): number {
    const { warnBefore } = this.limits;
    const ms = this.state === 'active' ? warnBefore : Math.min(this.count.left, warnBefore);
    return Math.max(0, Math.ceil(ms / SECOND)) * SECOND;
  }

  lastActive(): number {
    if (this.hasRun) return this.count.activeAt;
    const given = readLastActive(this.options.lastActive, this.clock);
    const noted = wasActiveBeforeRun(this.count, given) ? this.count.activeAt : given;
    return Math.min(noted ?? Infinity, wallNow(this.clock));
  }

  activate(): void {
    if (!this.#connection) return;
    this.#react({ type: IdleChange.Input, source: Source.Activate });
    this.sync();
  }

  /** The methods that a hook's result has too. */
  methods(): Pick<Idle, 'activate' | 'lastActive'> {
    return { activate: () => this.activate(), lastActive: () => this.lastActive() };
  }

  /** Makes a preview what a server shows, which knows of no earlier activity. */
  onServer(): void {
    this.count = UNSTARTED;
  }

  override configure(options: IdleOptions): void {
    const { events = [], channel = '' } = options;
    toFinite(options.warnBefore ?? 0, 'warnBefore', 0);
    check(Array.isArray(events) && events.every((it) => typeof it === 'string'), 'events', events);
    check(typeof channel === 'string', 'channel', channel);
    Object.values(CALLBACKS).forEach((name) => checkCallback(options[name] ?? noCallback, name));
    super.configure(options);
  }

  override settle(): void {
    const { status, count, limits } = this;
    const areNew = limits.limit !== count.limit || limits.warnBefore !== count.warnBefore;
    if (status === 'stopped') this.reset();
    else if (!count.started) this.count = { ...count, ...limits };
    else if (status === 'running' && areNew)
      this.dispatch({ type: IdleChange.NewLimit, ...limits });
    if (!this.hasRun) this.count = this.beforeFirstRun();
  }

  setInput(input: Delay): void {
    const limit = toDelay(input, true);
    if (typeof limit === 'number') {
      const { warnBefore } = this.limits;
      const advice = DEVELOPMENT ? `. It must be less than the limit, ${limit}.` : '';
      check(!warnBefore || warnBefore < limit, 'warnBefore', warnBefore, advice);
    }
    this.input = limit;
  }

  reset(): void {
    if (this.count.started || isPaused(this.count)) this.dispatch({ type: IdleChange.Stop });
    this.announced = 'active';
  }

  protected act(): void {
    // A first run that starts idle leaves `onIdle` to a timer, so that `idle()` returns first.
    if (this.active && this.count.started) this.#announce();
    const from = this.active && !this.hasRun ? this.#readOption() : undefined;
    this.#followConnection();
    if (this.active && !this.count.started) {
      this.hasRun = true;
      this.dispatch({ type: IdleChange.Start, ...this.limits, from });
    }
    if ((this.count.started || this.#connection) && this.active === isPaused(this.count)) {
      this.dispatch({ type: this.active ? IdleChange.Resume : IdleChange.Pause });
      if (!this.active) this.#tell();
    }
    const { wait } = this.count;
    const asks = wait && wait.reason !== WaitReason.Backlog && wait.reason !== WaitReason.Cached;
    if (asks && wait !== this.#askedFor) this.#connection?.tabs?.ask();
    this.#askedFor = wait;
    if (this.#isPostDue) this.#tell();
    this.#setAlarms();
  }

  protected observed(): unknown[] {
    return [this.status, this.state, this.remaining()];
  }

  protected createHandle(): Idle {
    return expose(this, { ...this.methods(), remaining: () => this.current().remaining() }, VALUES);
  }

  private get limits(): Pick<Count, 'limit' | 'warnBefore'> {
    return { limit: this.input || 0, warnBefore: +(this.options.warnBefore ?? 0) };
  }

  get #isPostDue(): boolean {
    return !!this.#connection?.tabs && wallNow(this.clock) >= nextPostAt(this.count);
  }

  /** What a render shows ahead of the first run: a lock screen must not flash what it hides. */
  private beforeFirstRun(): Count {
    const { lastActive, channel } = this.options;
    const isAboutToRun = hasWindow() && this.status === 'running';
    const from = isAboutToRun ? readLastActive(lastActive, this.clock) : undefined;
    const count = { ...this.count, state: 'active' as const, wait: undefined };
    if (from === undefined) return count;
    const start = { type: IdleChange.Start, ...this.limits, from } as const;
    const shares = canShare(channel);
    const { state, left } = transition({ ...count, shares }, start, wallNow(this.clock));
    return { ...count, state, left };
  }

  #readOption(): number | undefined {
    const { lastActive, onError = console.error } = this.options;
    return readLastActive(lastActive, this.clock, (error) => this.attempt(() => onError(error)));
  }

  private dispatch(event: IdleEvent): void {
    const before = this.skew;
    this.skew = skewOf(this.clock);
    this.count = transition(this.count, event, wallNow(this.clock), this.skew - before > MIN_JUMP);
  }

  /**
   * Takes an event, and calls the callbacks: two, if activity came too late and finds the user idle
   * first. Returns whether the state changed.
   */
  #react(event: IdleEvent): boolean {
    const { activeAt, limit } = this.count;
    // What a sleep held up is posted first, or the other tabs would take the gap for an absence.
    if (this.#isPostDue && wallNow(this.clock) < activeAt + limit) this.#tell();
    this.dispatch(event);
    if (this.count.wait?.reason === WaitReason.Cached && isUndecided(this.count)) this.#ask();
    const changed = this.#announce();
    if (this.count.pending) this.dispatch({ type: IdleChange.CountPending });
    return this.#announce() || changed;
  }

  #announce(): boolean {
    if (this.state === this.announced) return false;
    this.announced = this.state;
    this.attempt(this.options[CALLBACKS[this.state]]);
    return true;
  }

  #wake(): void {
    // The page that was left a moment ago may only now have stored its last activity.
    if (this.count.wait?.reason === WaitReason.Asked && isUndecided(this.count)) this.#askOption();
    this.#react({ type: IdleChange.Check });
    this.sync();
  }

  /** Finds out about activity that it may have missed. */
  #ask(): void {
    this.dispatch({ type: IdleChange.Wait, reason: WaitReason.Asked });
    this.#askOption();
  }

  #askOption(): void {
    const at = typeof this.options.lastActive === 'function' ? this.#readOption() : undefined;
    if (at !== undefined) this.dispatch({ type: IdleChange.News, at });
  }

  /** Posts the last activity, if the other tabs lack it. */
  #tell(): void {
    const tabs = this.#connection?.tabs;
    if (!tabs || !this.count.untold) return;
    this.dispatch({ type: IdleChange.Told });
    tabs.tell(this.count.activeAt);
  }

  /** Listens while it is running or paused, unless it is unmounted. */
  #followConnection(): void {
    const before = this.#connection;
    const { count } = this;
    const listens = this.isMounted && isAlive(this.status);
    if ((listens ? connectionKey(this.options) : undefined) === before?.key) return;
    this.#tell();
    before?.close();
    this.#connection = listens ? this.#connect() : undefined;
    if (!listens) return;
    this.dispatch({ type: IdleChange.Connect, shares: !!this.#connection?.tabs });
    // While its component was hidden it heard nothing, not even an answer that it was waiting for.
    const missedNews = this.count.now > count.now || count.wait;
    if (!before && count.started && count.shares && missedNews) this.#ask();
  }

  #connect(): Connection {
    return connect(this.options, {
      input: () => {
        // Most events only note the time, which the alarms find when they fire.
        const changed = this.#react({ type: IdleChange.Input, source: Source.Event });
        if (changed || this.state !== 'active' || this.count.wait || this.#isPostDue) this.sync();
      },
      news: (at) => {
        this.#react({ type: IdleChange.News, at });
        this.sync();
      },
      question: () => this.#connection?.tabs?.tell(this.count.activeAt),
      exit: () => this.#tell(),
      resume: () => {
        if (!isWaiting(this.count, wallNow(this.clock)))
          this.#react({ type: IdleChange.Wait, reason: WaitReason.Late });
        this.sync();
      },
      cached: (isCached) => {
        if (isCached) return this.dispatch({ type: IdleChange.Wait, reason: WaitReason.Cached });
        this.#ask();
        this.#react({ type: IdleChange.Check });
        this.sync();
      },
    });
  }

  #setAlarms(): void {
    const { limit, step } = this.#connection ? wakeUps(this.count) : wakeUps(UNSTARTED);
    this.#limitAlarm.set(limit);
    this.#stepAlarm.set(this.active && this.state !== this.announced ? this.count.now : step);
  }
}

/**
 * Notices when the user has done nothing for `ms`, by the wall clock, so sleep counts.
 *
 * @example
 * const user = idle(15 * 60_000, { warnBefore: 60_000, onWarn: showWarning, onIdle: signOut });
 * stayButton.onclick = user.activate;
 */
export function idle(ms: Delay, options: IdleOptions = {}): Idle {
  const { lastActive } = options;
  if (lastActive != null && typeof lastActive !== 'function') toEpochMs(lastActive);
  return launch(new IdleEngine(options), ms, options).handle;
}
