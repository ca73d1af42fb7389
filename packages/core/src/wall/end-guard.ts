/*
 * An end that a render works out from the time, such as `Date.now() + 2000` or `end - Date.now()`,
 * is another one in every render. A countdown then never ends, or ends, renders and ends again.
 *
 * One change cannot be told from an honest new end, but an honest one stays when time moves on. So
 * where an end has moved in step with the clock, the guard asks for one more render a little later.
 * Until then it holds back an end that would only fire again at once.
 */
import { wallNow } from '../clock/clock';
import type { Engine } from '../timer/engine';
import { Period } from '../timer/period';
import type { End } from './dial-engine';
import { ShrinkingDuration, type Sighting, SLACK } from './shrinking-duration';

const SECOND_LOOK_AFTER = 50;

const ADVICE =
  'tickover: this end is worked out from the current time while rendering, as in Date.now() + ms,' +
  ' new Date() or end - Date.now(), so every render starts it over. Keep the date in state, and' +
  ' give that date itself, as { until: date } or to useDeadline.';

const aheadOf = ({ ms, byWall, at }: Sighting): number => (byWall ? ms - at : ms);

export type Guarded = Engine & { toEnd(input: unknown): End; looks?: number };

export class EndGuard<Made extends Guarded> {
  readonly engine: Made;
  private readonly secondLook: Period;
  private readonly shrinking = new ShrinkingDuration();
  /** The first sighting of the end that is in force. */
  private passed: Sighting | undefined;
  /** A sighting that moved with the clock, and awaits the second look. */
  private suspect: Sighting | undefined;
  /** Whether only renders that others caused speak against the suspect. */
  private onAHunch = false;
  private patience: number;
  private warned = false;
  private looks: number | undefined;

  /**
   * Renders that others cause can come so often that the engine never causes one. So after
   * `patience` moves in such renders, it takes one second look all the same.
   */
  constructor(engine: Made, render: () => void, patience = Infinity) {
    this.engine = engine;
    this.patience = patience;
    this.secondLook = new Period(engine.clock, false, render);
  }

  /** Has no side effect. Gives nothing for an input that is not an end. */
  see(input: unknown): Sighting | undefined {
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
  choose(seen: Sighting | undefined): Sighting | undefined {
    if (!seen?.finished) return seen;
    if (this.shrinking.hasRunOut(seen)) return this.passed;
    const ahead = aheadOf(seen);
    // An honest duration of 0 is common.
    const isPast = ahead < 0 || (!ahead && (seen.byWall || this.warned));
    return isPast && (this.warned || this.hasMoved(seen)) ? (this.passed ?? seen) : seen;
  }

  /** Its input, or an equal one that the engine already has, which spares a render the preview. */
  inputOf({ input, ms, byWall }: Sighting): unknown {
    const { passed } = this;
    return passed?.ms === ms && passed.byWall === byWall ? passed.input : input;
  }

  /** Notes a render that was committed, and whether `choose` held its end back. */
  commit(seen: Sighting | undefined, held: boolean): void {
    const { looks } = this.engine;
    // Only a render that the engine itself caused is evidence: a handler may well set `now + ms`.
    const stepped = looks !== this.looks;
    this.looks = looks;

    if (!seen) this.rest();
    else if (held && this.shrinking.hold(seen, stepped)) this.warn();
    else if (this.suspect) this.judge(this.suspect, seen, held, stepped);
    else if (!this.warned && this.hasMoved(seen)) {
      this.onAHunch = !held && !stepped;
      if (!this.onAHunch || !--this.patience) this.watch(seen);
    }
    if (!held && seen?.ms !== this.passed?.ms) this.shrinking.take((this.passed = seen), stepped);
  }

  /** Drops a second look that is pending. */
  rest(): void {
    this.suspect = undefined;
    this.secondLook.pause();
  }

  private watch(seen: Sighting): void {
    const ahead = aheadOf(seen);
    this.suspect = seen;
    // It must come before the end does.
    this.secondLook.reset(Math.min(SECOND_LOOK_AFTER, ahead > 0 ? ahead / 2 : Infinity));
    this.secondLook.resume();
  }

  private judge(suspect: Sighting, seen: Sighting, held: boolean, stepped: boolean): void {
    const looked = !this.secondLook.prev;
    // A late look may share its render with an honest change.
    const inTime = !this.onAHunch || seen.at - suspect.at <= SECOND_LOOK_AFTER + SLACK;
    if (seen.ms === suspect.ms) {
      if (looked || stepped) this.rest();
    } else if (!this.hasMoved(seen) || (seen.finished && !held)) {
      // It was changed outright, or set again because it ended.
      this.rest();
    } else if (held || stepped || (looked && inTime)) {
      this.warn();
    } else {
      this.watch(seen);
    }
  }

  private warn(): void {
    this.rest();
    if (!this.warned) console.warn(ADVICE);
    this.warned = true;
  }

  /** Whether it differs from the end in force by the time that has passed. */
  private hasMoved({ ms, byWall, at }: Sighting): boolean {
    const { passed } = this;
    if (!passed || byWall !== passed.byWall) return false;
    const change = byWall ? ms - passed.ms : passed.ms - ms;
    return change > 0 && Math.abs(change - (at - passed.at)) <= SLACK;
  }
}
