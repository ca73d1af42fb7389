import { check, checkCallback, toFinite } from '../check';
import { wallNow } from '../clock/clock';
import { toDelay } from '../timer/delay';
import { Engine, isAlive, noCallback } from '../timer/engine';
import { expose } from '../timer/handle';
import type { Delay } from '../timer/types';
import { ACTIVITY_EVENTS, onActivity } from './activity';
import { Alarm } from '../wall/alarm';
import type { Idle, IdleOptions, IdleState } from './types';
import { Tabs } from './tabs';

const CALLBACKS = { active: 'onActive', warning: 'onWarn', idle: 'onIdle' } as const;
const SECOND = 1000;
/** The ms that a tab which wakes late gives the news from other tabs to arrive. */
const CATCH_UP = 200;

export class IdleEngine extends Engine<Delay, IdleOptions> {
  readonly handle = expose<Idle>(this, ['state'], ['activate'], ['remaining']);
  state: IdleState = 'active';

  private limit = Infinity;
  private warnBefore = 0;
  /** Whether either of those has changed since the state was worked out. */
  private outdated = false;
  /** The state whose callback was the last to be called. */
  private announced: IdleState = 'active';
  /** The time of day of the last activity. It outlasts a stop, for other tabs to hear of. */
  private activeAt = -Infinity;
  /** Whether it has yet to run since it was made or reset. */
  private fresh = true;
  private pausedAt: number | undefined;
  /** The ms that were left when it last looked. */
  private left = Infinity;
  private readonly alarm = new Alarm(this.clock, () => this.wake());
  /** While it waits for news from other tabs: until when. */
  private catchUpEnd: number | undefined;
  private tabs: Tabs | undefined;
  private listening: { to: string; release: () => void } | undefined;

  constructor(options?: IdleOptions) {
    super(noCallback, options);
  }

  remaining(): number {
    const left = this.state === 'active' ? this.warnBefore : Math.min(this.left, this.warnBefore);
    return Math.max(0, Math.ceil(left / SECOND)) * SECOND;
  }

  activate(): void {
    if (isAlive(this.status) && this.mounted) this.notice(true);
  }

  override configure(options: IdleOptions): void {
    const { events = [], channel = '' } = options;
    const warnBefore = toFinite(options.warnBefore ?? 0, 'warnBefore', 0);
    check(Array.isArray(events) && events.every((it) => typeof it === 'string'), 'events', events);
    check(typeof channel === 'string', 'channel', channel);
    Object.values(CALLBACKS).forEach((name) => checkCallback(options[name] ?? noCallback, name));
    super.configure(options);
    this.outdated ||= warnBefore !== this.warnBefore;
    this.warnBefore = warnBefore;
  }

  override settle(): void {
    const { status } = this;
    if (status === 'stopped') this.reset();
    // Another limit or warning is counted from the same last activity.
    if (status === 'running' && this.outdated && !this.fresh) {
      this.measure(this.pausedAt ?? wallNow(this.clock));
    }
  }

  protected setInput(input: Delay): void {
    const limit = toDelay(input, true);
    if (typeof limit === 'number') {
      const { warnBefore } = this;
      const advice = `. It must be less than the limit, ${limit}.`;
      check(!warnBefore || warnBefore < limit, 'warnBefore', warnBefore, advice);
      this.outdated ||= limit !== this.limit;
      this.limit = limit;
    }
    this.input = limit;
  }

  protected reset(): void {
    this.state = this.announced = 'active';
    this.fresh = true;
  }

  protected act(): void {
    if (this.active) this.announce();
    this.listen();
    if (!this.active) {
      if (!this.fresh) this.pausedAt ??= wallNow(this.clock);
      return this.alarm.clear();
    }
    const now = wallNow(this.clock);
    this.activeAt = this.fresh ? now : this.activeAt + (now - (this.pausedAt ?? now));
    this.fresh = this.outdated = false;
    this.pausedAt = undefined;

    const { activeAt, tabs } = this;
    if (tabs && now >= tabs.nextTurn(this.quiet)) tabs.tell(activeAt, now);
    const turn = tabs?.nextTurn(this.quiet) ?? now;
    const change = this.catchUpEnd ?? this.nextChange();
    this.alarm.set(Math.min(change, turn > now ? turn : Infinity));
  }

  protected observed(): unknown[] {
    return [this.status, this.state, this.remaining()];
  }

  /** The ms without activity after which the state is no longer `'active'`. */
  private get quiet(): number {
    return this.limit - this.warnBefore;
  }

  private measure(now: number): void {
    // The device's clock may have been put back.
    this.activeAt = Math.min(this.activeAt, now);
    const left = (this.left = this.activeAt + this.limit - now);
    this.state = left <= 0 ? 'idle' : left <= this.warnBefore ? 'warning' : 'active';
  }

  private announce(): void {
    if (this.state === this.announced) return;
    this.announced = this.state;
    this.attempt(this.options[CALLBACKS[this.state]]);
  }

  private nextChange(): number {
    const end = this.activeAt + this.limit;
    if (this.state === 'active') return end - this.warnBefore;
    return this.state === 'warning' ? end - this.remaining() + SECOND : Infinity;
  }

  /** Most events only note the time. The alarm finds that out when it rings. */
  private readonly onEvent = (): void => {
    const now = wallNow(this.clock);
    const inTime = this.state === 'active' && now - this.activeAt < this.quiet;
    if (!inTime) return this.notice(false);
    this.activeAt = now;
    if (this.tabs && now >= this.tabs.nextTurn(this.quiet)) this.sync();
  };

  /** An activity that comes too late finds the user idle first. */
  private notice(endsWarning: boolean): void {
    if (this.active) this.look();
    if (!isAlive(this.status) || (this.state === 'warning' && !endsWarning)) return;
    const now = (this.activeAt = wallNow(this.clock));
    this.pausedAt = undefined;
    if (this.state !== 'active') this.tabs?.tell(now, now);
    this.look();
  }

  private wake(): void {
    // A frozen tab's timers can run ahead of the messages that waited with them.
    const isLate = this.alarm.ahead() < -2 * SECOND;
    if (!this.tabs || !isLate || this.catchUpEnd !== undefined) return this.look();
    this.catchUpEnd = wallNow(this.clock) + CATCH_UP;
    this.sync();
  }

  private look(): void {
    const now = wallNow(this.clock);
    this.tabs?.rewind(now);
    this.catchUpEnd = undefined;
    this.measure(now);
    this.announce();
    this.sync();
  }

  /** Listens to the page and to other tabs while it runs, and no longer. */
  private listen(): void {
    const { events = ACTIVITY_EVENTS, channel } = this.options;
    const to = this.active ? `${events} ${channel}` : undefined;
    if (to === this.listening?.to) return;
    this.listening?.release();
    this.listening = this.tabs = undefined;
    if (!to) return;

    const tell = (): void => tabs?.tell(this.activeAt, wallNow(this.clock));
    const onNews = (activeAt: number): void => {
      this.activeAt = Math.max(this.activeAt, activeAt);
      this.look();
    };
    const shares = channel && typeof BroadcastChannel === 'function';
    const tabs = (this.tabs = shares ? new Tabs(channel, onNews, tell) : undefined);
    const unlisten = onActivity(events, this.onEvent);
    const release = (): void => {
      unlisten();
      tell();
      tabs?.close();
    };
    this.listening = { to, release };
  }
}

/**
 * Notices when the user has done nothing for `ms`, by the time of day, so sleep counts.
 *
 * @example
 * const user = idle(15 * 60_000, { warnBefore: 60_000, onWarn: showWarning, onIdle: signOut });
 * stayButton.onclick = user.activate;
 */
export function idle(ms: Delay, options: IdleOptions = {}): Idle {
  return new IdleEngine(options).launch(ms, options).handle;
}
