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
}

/** The ms by which a render's own reading of the time may differ from ours. */
export const SLACK = 20;
const SECOND = 1000;
/** Shrinking with the clock this many times in a row is no coincidence. */
const ENOUGH = 2;

export class ShrinkingDuration {
  /** The first sighting of the end that is in force. */
  private last: RenderedEnd | undefined;
  private shrinks = 0;
  /** The duration that was last held back. */
  private held: number | undefined;

  /** Notes a new end in force, and whether the engine's own step caused that render. */
  take(seen: RenderedEnd | undefined, stepped: boolean): void {
    const shrank = seen && !seen.finished && this.hasShrunk(seen, stepped);
    this.shrinks = shrank ? this.shrinks + (stepped ? ENOUGH : 1) : 0;
    this.last = seen;
    this.held = undefined;
  }

  /** Whether `seen` is only what has become of the duration that has finished. */
  hasRunOut(seen: RenderedEnd): boolean {
    const { ms, byWall, finished } = seen;
    if (!finished || byWall || ms === this.last?.ms) return false;
    if (ms === this.held) return true;
    // Carry-over has a timeout fire early, with some of the duration left.
    if (this.shrinks >= ENOUGH) return ms <= 0 || this.hasShrunk(seen);
    // An honest duration of 0 is common, but only arithmetic gives -0.
    const isOverdue = (ms < 0 || Object.is(ms, -0)) && !(ms % SECOND);
    return isOverdue && this.hasShrunk(seen, true);
  }

  /**
   * Notes that `seen` was held back. Returns whether that shows a mistake, which the time left as a
   * server sends it, say, is not.
   */
  hold(seen: RenderedEnd, stepped: boolean): boolean {
    if (!this.hasRunOut(seen)) return false;
    this.held = seen.ms;
    return this.shrinks >= ENOUGH && (stepped || seen.ms > 0);
  }

  /**
   * Whether it is shorter than the duration in force by the time that has passed, but for rounding to
   * seconds, or to `anyUnit`.
   */
  private hasShrunk(seen: RenderedEnd, anyUnit?: boolean): boolean {
    const { last } = this;
    if (!last || seen.byWall || last.byWall) return false;
    const change = last.ms - seen.ms;
    const rounding = anyUnit ? change : change % SECOND ? SLACK : SECOND;
    return change > 0 && Math.abs(change - (seen.at - last.at)) < rounding;
  }
}
