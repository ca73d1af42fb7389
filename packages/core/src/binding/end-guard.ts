/*
 * An end that a render works out from the time, such as `Date.now() + 2000` or `end - Date.now()`,
 * is another one in every render. A countdown then never ends, or ends, renders and ends again.
 *
 * One change cannot be told from an honest new end, but an honest one stays when time moves on. So
 * where an end has moved in step with the clock, the guard asks for one more render a little later.
 * Until then it holds back an end that would only fire again at once.
 */
import type { End } from '../alarm/timeline-engine';
import { wallNow } from '../clock/clock';
import { DEVELOPMENT } from '../development';
import type { Engine } from '../timer/engine';
import { Period } from '../timer/period';
import { ShrinkingDuration, type RenderedEnd, SLACK } from './shrinking-duration';

const RECHECK_AFTER = 50;

const ADVICE =
  'tickover: this end is worked out from the current time while rendering, as in Date.now() + ms,' +
  ' new Date() or end - Date.now(), so every render starts it over. Keep the date in state, and' +
  ' give that date itself, as { until: date } or to useDeadline.';

const aheadOf = ({ ms, byWall, at }: RenderedEnd): number => (byWall ? ms - at : ms);

export type Guarded = Engine & { toEnd(input: unknown): End; wakeUps?: number };

export class EndGuard<Made extends Guarded> {
  readonly engine: Made;
  readonly #render: () => void;
  /** The wait for that extra render. Few guards ever need one. */
  #recheck: Period | undefined;
  readonly #shrinking = new ShrinkingDuration();
  /** The end that is in force, as first rendered. */
  #current: RenderedEnd | undefined;
  /** An end that has moved with the clock, and awaits the recheck. */
  #suspect: RenderedEnd | undefined;
  /** Whether it has moved only in renders that the engine did not cause, which is weak evidence. */
  #isUnconfirmed = false;
  #movesLeft: number;
  #warned = false;
  #wakeUps: number | undefined;

  /**
   * Renders that others cause can come so often that the engine never causes one. So after
   * `movesLeft` moves in such renders, it rechecks once all the same.
   */
  constructor(engine: Made, render: () => void, movesLeft = Infinity) {
    this.engine = engine;
    this.#movesLeft = movesLeft;
    this.#render = render;
  }

  /** Has no side effect. Gives nothing for an input that is not an end. */
  read(input: unknown, hasNewKey?: boolean): RenderedEnd | undefined {
    const { engine } = this;
    try {
      const { ms, byWall } = engine.toEnd(input);
      const finished = engine.control === 'finished';
      if (typeof ms !== 'number') return undefined;
      return { input, ms, byWall, at: wallNow(engine.clock), finished, hasNewKey };
    } catch {
      // The engine meets the same error, and logs it.
      return undefined;
    }
  }

  /** The end whose input the engine is to get: this one, or the one in force. */
  choose(end: RenderedEnd | undefined): RenderedEnd | undefined {
    return end && !end.hasNewKey && this.#wouldFireAgain(end) ? this.#current : end;
  }

  /** Its input, or an equal one that the engine already has, which spares a render the preview. */
  inputOf({ input, ms, byWall }: RenderedEnd): unknown {
    const current = this.#current;
    return current?.ms === ms && current.byWall === byWall ? current.input : input;
  }

  /** Whether it is the end in force, with no check under way, so that there is nothing to judge. */
  isUnchanged(end: RenderedEnd | undefined): boolean {
    const current = this.#current;
    const suspect = this.#suspect;
    if (!end || end.hasNewKey || suspect) return false;
    return end.ms === current?.ms && end.byWall === current.byWall;
  }

  /** `commit`, for such an end. */
  commitUnchanged(): void {
    this.#wakeUps = this.engine.wakeUps;
  }

  /** Notes a render that was committed, and whether `choose` held its end back. */
  commit(end: RenderedEnd | undefined, wasHeld: boolean): void {
    // A new key gets its own end, but that end is judged as any other.
    const held = end?.hasNewKey ? this.#wouldFireAgain(end) : wasHeld;
    const { wakeUps } = this.engine;
    // Only a render that the engine itself caused is evidence: a handler may well set `now + ms`.
    const stepped = wakeUps !== this.#wakeUps;
    this.#wakeUps = wakeUps;

    if (!end) this.cancelRecheck();
    else if (held && this.#shrinking.hold(end, stepped)) this.#warn();
    else if (this.#suspect) this.#judge(this.#suspect, end, held, stepped);
    else if (!this.#warned && this.#hasMoved(end)) {
      this.#isUnconfirmed = !held && !stepped;
      if (!this.#isUnconfirmed || !--this.#movesLeft) this.#scheduleRecheck(end);
    }
    const isTaken = end?.hasNewKey || (!held && end?.ms !== this.#current?.ms);
    if (isTaken) this.#shrinking.take((this.#current = end), stepped);
  }

  /** Drops a recheck that is pending. */
  cancelRecheck(): void {
    this.#suspect = undefined;
    this.#recheck?.pause();
  }

  /** Whether it is only what has become of the end that has come. */
  #wouldFireAgain(end: RenderedEnd): boolean {
    if (!end.finished || !this.#current) return false;
    if (this.#shrinking.hasRunOut(end)) return true;
    const ahead = aheadOf(end);
    // An honest duration of 0 is common.
    const isPast = ahead < 0 || (!ahead && (end.byWall || this.#warned));
    return isPast && (this.#warned || this.#hasMoved(end));
  }

  #scheduleRecheck(end: RenderedEnd): void {
    const ahead = aheadOf(end);
    this.#suspect = end;
    // It must come before the end does.
    this.#recheck ??= new Period(this.engine.clock, false, this.#render);
    this.#recheck.reset(Math.min(RECHECK_AFTER, ahead > 0 ? ahead / 2 : Infinity));
    this.#recheck.resume();
  }

  #judge(suspect: RenderedEnd, end: RenderedEnd, held: boolean, stepped: boolean): void {
    const rechecked = !this.#recheck!.prev;
    // A late recheck may share its render with an honest change.
    const inTime = !this.#isUnconfirmed || end.at - suspect.at <= RECHECK_AFTER + SLACK;
    if (end.ms === suspect.ms) {
      if (rechecked || stepped) this.cancelRecheck();
    } else if (!this.#hasMoved(end) || (end.finished && !held)) {
      // It was changed outright, or set again because it ended.
      this.cancelRecheck();
    } else if (held || stepped || (rechecked && inTime)) {
      this.#warn();
    } else {
      this.#scheduleRecheck(end);
    }
  }

  #warn(): void {
    this.cancelRecheck();
    if (DEVELOPMENT && !this.#warned) console.warn(ADVICE);
    this.#warned = true;
  }

  /** Whether it differs from the end in force by the time that has passed. */
  #hasMoved({ ms, byWall, at }: RenderedEnd): boolean {
    const current = this.#current;
    if (!current || byWall !== current.byWall) return false;
    const change = byWall ? ms - current.ms : current.ms - ms;
    return change > 0 && Math.abs(change - (at - current.at)) <= SLACK;
  }
}
