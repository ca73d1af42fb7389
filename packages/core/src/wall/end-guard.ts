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

/** What a render's input came to, and when. */
export interface Sighting {
  input: unknown;
  ms: number;
  byWall: boolean;
  at: number;
}

/** The ms by which a render's own reading of the time may differ from ours. */
const SLACK = 20;
const SECOND_LOOK_AFTER = 50;

const ADVICE =
  'tickover: this end is worked out from the current time while rendering, as in Date.now() + ms,' +
  ' new Date() or end - Date.now(), so every render starts it over. Keep the date in state, and' +
  ' give that date itself, as { until: date } or to useDeadline.';

export type Guarded = Engine & { toEnd(input: unknown): End; looks?: number };

export class EndGuard<Made extends Guarded> {
  readonly engine: Made;
  private readonly secondLook: Period;
  /** The first sighting of the end that is in force. */
  private passed: Sighting | undefined;
  /** A sighting that moved with the clock, and awaits the second look. */
  private suspect: Sighting | undefined;
  private verdict: 'honest' | 'moving' | undefined;
  private looks: number | undefined;

  constructor(engine: Made, render: () => void) {
    this.engine = engine;
    this.secondLook = new Period(engine.clock, false, render);
  }

  /** Has no side effect. Gives nothing for an input that is not an end. */
  see(input: unknown): Sighting | undefined {
    try {
      const { ms, byWall } = this.engine.toEnd(input);
      if (typeof ms === 'number') return { input, ms, byWall, at: wallNow(this.engine.clock) };
    } catch {
      // The engine meets the same error, and logs it.
    }
    return undefined;
  }

  /** The sighting whose input the engine is to get: this one, or the one in force. */
  choose(seen: Sighting | undefined): Sighting | undefined {
    if (!seen || !this.hasMoved(seen) || this.verdict === 'honest') return seen;
    // An honest duration of 0 is common.
    const isPast = seen.byWall ? seen.ms <= seen.at : seen.ms < 0 || (!seen.ms && !!this.verdict);
    return isPast && this.engine.control === 'finished' ? this.passed : seen;
  }

  /** Notes a render that was committed, before the engine gets its input. */
  commit(seen: Sighting | undefined, held: boolean): void {
    const { suspect, engine } = this;
    const moved = !!seen && this.hasMoved(seen);
    // Only a render that the engine itself caused is evidence: a handler may well set `now + ms`.
    const stepped = engine.looks !== this.looks && this.looks !== undefined;
    const waiting = this.secondLook.prev;
    this.looks = engine.looks;

    if (suspect && seen && seen.ms !== suspect.ms) {
      const endedAgain = engine.control === 'finished' && !held;
      if (moved && !endedAgain) this.conclude('moving');
      else this.suspect = undefined;
    } else if (suspect && !waiting) {
      this.conclude('honest');
    } else if (!suspect && moved && (held || stepped) && !this.verdict) {
      this.suspect = seen;
      this.secondLook.reset(SECOND_LOOK_AFTER);
      this.secondLook.resume();
    }
    if (!this.suspect) this.secondLook.pause();
    if (!held && seen?.ms !== this.passed?.ms) this.passed = seen;
  }

  /** Drops a second look that is pending. */
  rest(): void {
    this.suspect = undefined;
    this.secondLook.pause();
  }

  private conclude(verdict: 'honest' | 'moving'): void {
    this.verdict = verdict;
    this.suspect = undefined;
    if (verdict === 'moving') console.warn(ADVICE);
  }

  /** Whether it differs from the end in force by the time that has passed. */
  private hasMoved({ ms, byWall, at }: Sighting): boolean {
    const { passed } = this;
    if (!passed || byWall !== passed.byWall || ms === passed.ms) return false;
    const change = byWall ? ms - passed.ms : passed.ms - ms;
    return change > 0 && Math.abs(change - (at - passed.at)) <= SLACK;
  }
}
