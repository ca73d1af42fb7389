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
  private readonly recheck: Period;
  private readonly shrinking = new ShrinkingDuration();
  /** The first sighting of the end that is in force. */
  private passed: RenderedEnd | undefined;
  /** A sighting that moved with the clock, and awaits the second look. */
  private suspect: RenderedEnd | undefined;
  /** Whether only renders that others caused speak against the suspect. */
  private isUnconfirmed = false;
  private movesLeft: number;
  private warned = false;
  private wakeUps: number | undefined;

  /**
   * Renders that others cause can come so often that the engine never causes one. So after
   * `patience` moves in such renders, it takes one second look all the same.
   */
  constructor(engine: Made, render: () => void, movesLeft = Infinity) {
    this.engine = engine;
    this.movesLeft = movesLeft;
    this.recheck = new Period(engine.clock, false, render);
  }

  /** Has no side effect. Gives nothing for an input that is not an end. */
  read(input: unknown): RenderedEnd | undefined {
    const { engine } = this;
    try {
      const { ms, byWall } = engine.toEnd(input);
      const finished = engine.control === 'finished';
      if (typeof ms === 'number') return { input, ms, byWall, at: wallNow(engine.clock), finished };
    } catch {
      // The engine meets the same error, and logs it.
    }
    return undefined;
  }

  /** The sighting whose input the engine is to get: this one, or the one in force. */
  choose(seen: RenderedEnd | undefined): RenderedEnd | undefined {
    if (!seen?.finished) return seen;
    if (this.shrinking.hasRunOut(seen)) return this.passed;
    const ahead = aheadOf(seen);
    // An honest duration of 0 is common.
    const isPast = ahead < 0 || (!ahead && (seen.byWall || this.warned));
    return isPast && (this.warned || this.hasMoved(seen)) ? (this.passed ?? seen) : seen;
  }

  /** Its input, or an equal one that the engine already has, which spares a render the preview. */
  inputOf({ input, ms, byWall }: RenderedEnd): unknown {
    const { passed } = this;
    return passed?.ms === ms && passed.byWall === byWall ? passed.input : input;
  }

  /** Whether it is the end in force, with no check under way, so that there is nothing to judge. */
  isUnchanged(seen: RenderedEnd | undefined): boolean {
    const { passed, suspect } = this;
    return !!seen && !suspect && seen.ms === passed?.ms && seen.byWall === passed.byWall;
  }

  /** `commit`, for such an end. */
  commitUnchanged(): void {
    this.wakeUps = this.engine.wakeUps;
  }

  /** Notes a render that was committed, and whether `choose` held its end back. */
  commit(seen: RenderedEnd | undefined, held: boolean): void {
    const { wakeUps } = this.engine;
    // Only a render that the engine itself caused is evidence: a handler may well set `now + ms`.
    const stepped = wakeUps !== this.wakeUps;
    this.wakeUps = wakeUps;

    if (!seen) this.cancelRecheck();
    else if (held && this.shrinking.hold(seen, stepped)) this.warn();
    else if (this.suspect) this.judge(this.suspect, seen, held, stepped);
    else if (!this.warned && this.hasMoved(seen)) {
      this.isUnconfirmed = !held && !stepped;
      if (!this.isUnconfirmed || !--this.movesLeft) this.watch(seen);
    }
    if (!held && seen?.ms !== this.passed?.ms) this.shrinking.take((this.passed = seen), stepped);
  }

  /** Drops a second look that is pending. */
  cancelRecheck(): void {
    this.suspect = undefined;
    this.recheck.pause();
  }

  private watch(seen: RenderedEnd): void {
    const ahead = aheadOf(seen);
    this.suspect = seen;
    // It must come before the end does.
    this.recheck.reset(Math.min(RECHECK_AFTER, ahead > 0 ? ahead / 2 : Infinity));
    this.recheck.resume();
  }

  private judge(suspect: RenderedEnd, seen: RenderedEnd, held: boolean, stepped: boolean): void {
    const rechecked = !this.recheck.prev;
    // A late look may share its render with an honest change.
    const inTime = !this.isUnconfirmed || seen.at - suspect.at <= RECHECK_AFTER + SLACK;
    if (seen.ms === suspect.ms) {
      if (rechecked || stepped) this.cancelRecheck();
    } else if (!this.hasMoved(seen) || (seen.finished && !held)) {
      // It was changed outright, or set again because it ended.
      this.cancelRecheck();
    } else if (held || stepped || (rechecked && inTime)) {
      this.warn();
    } else {
      this.watch(seen);
    }
  }

  private warn(): void {
    this.cancelRecheck();
    if (DEVELOPMENT && !this.warned) console.warn(ADVICE);
    this.warned = true;
  }

  /** Whether it differs from the end in force by the time that has passed. */
  private hasMoved({ ms, byWall, at }: RenderedEnd): boolean {
    const { passed } = this;
    if (!passed || byWall !== passed.byWall) return false;
    const change = byWall ? ms - passed.ms : passed.ms - ms;
    return change > 0 && Math.abs(change - (at - passed.at)) <= SLACK;
  }
}
