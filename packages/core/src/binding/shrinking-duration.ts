/*
 * A duration such as `end - Date.now()` that is rounded, to seconds say, stays the same from one
 * moment to the next, as an honest one does. It is known by how it shrinks while it runs. Once it
 * has finished, whatever it shrinks to is the same end, and must not run again.
 */

/** What a render's input came to, and when. */
export interface RenderedEnd {
  input: unknown;
  ms: number;
  byWall: boolean;
  at: number;
  /** Whether the engine had finished. */
  finished: boolean;
  /** Whether it came with a new `key`. */
  hasNewKey?: boolean | undefined;
}

/** The ms by which a render's own reading of the time may differ from ours. */
export const SLACK = 20;
const SECOND = 1000;
/** Shrinking with the clock this many times in a row is no coincidence. */
const ENOUGH = 2;

export class ShrinkingDuration {
  /** The end that is in force, as first rendered. */
  #last: RenderedEnd | undefined;
  #shrinks = 0;
  /** The duration that was last held back. */
  #held: number | undefined;

  /** Notes a new end in force, and whether the engine's own step caused that render. */
  take(end: RenderedEnd | undefined, stepped: boolean): void {
    const shrank = end && !end.finished && this.#hasShrunk(end, stepped);
    this.#shrinks = shrank ? this.#shrinks + (stepped ? ENOUGH : 1) : 0;
    this.#last = end;
    this.#held = undefined;
  }

  /** Whether `end` is only what has become of the duration that has finished. */
  hasRunOut(end: RenderedEnd): boolean {
    const { ms, byWall, finished } = end;
    if (!finished || byWall || ms === this.#last?.ms) return false;
    if (ms === this.#held) return true;
    // Carry-over has a timeout fire early, with some of the duration left.
    if (this.#shrinks >= ENOUGH) return ms <= 0 || this.#hasShrunk(end);
    // An honest duration of 0 is common, but only arithmetic gives -0.
    const isOverdue = (ms < 0 || Object.is(ms, -0)) && !(ms % SECOND);
    return isOverdue && this.#hasShrunk(end, true);
  }

  /**
   * Notes that `end` was held back. Returns whether that shows a mistake, which the time left as a
   * server sends it, say, is not.
   */
  hold(end: RenderedEnd, stepped: boolean): boolean {
    if (!this.hasRunOut(end)) return false;
    this.#held = end.ms;
    return this.#shrinks >= ENOUGH && (stepped || end.ms > 0);
  }

  /**
   * Whether it is shorter than the duration in force by the time that has passed, but for rounding to
   * seconds, or to `anyUnit`.
   */
  #hasShrunk(end: RenderedEnd, anyUnit?: boolean): boolean {
    const last = this.#last;
    if (!last || end.byWall || last.byWall) return false;
    const change = last.ms - end.ms;
    const rounding = anyUnit ? change : change % SECOND ? SLACK : SECOND;
    return change > 0 && Math.abs(change - (end.at - last.at)) < rounding;
  }
}
