/*
 * All who show one beat must agree within a commit. Each keeps its time in state, and React applies
 * the updates of one tick together. One that has had no tick yet, having just mounted, cannot know
 * whether this render includes the latest: so it takes whatever the others last rendered.
 */
import { type Beat, beatOf, type Clock } from 'tickover';
import { renderTicksNow } from './use-polite-state';

/** A time, and the subscription that brought it. */
export interface Tick {
  time: number;
  from: object;
}

type Update = (tick: Tick, urgent?: boolean) => void;

const lastRendered = new WeakMap<Beat, number>();

/** One component's view of the time of day. Making one reads no clock. */
export class Face {
  readonly #every: number | undefined;
  readonly #clock: Clock | undefined;
  #beat: Beat | undefined;
  #subscription: object | undefined;
  #shown: number | undefined;
  /** What is wrong with `every`. It then stands still, and logs that once. */
  #fault: { error: unknown; time: number; logged?: true } | undefined;

  constructor(every: number | undefined, clock: Clock | undefined) {
    this.#every = every;
    this.#clock = clock;
  }

  /** The time for a render whose state is `tick`. */
  render(tick: Tick | undefined): number {
    const beat = this.#open();
    if (this.#fault) return this.#fault.time;
    const time = tick && tick.from === this.#subscription ? tick.time : this.#common(beat);
    lastRendered.set(beat, time);
    return time;
  }

  commit(time: number | undefined): void {
    this.#shown = time;
  }

  /** Before the paint, has whoever is behind catch up: this one if it was hidden, or the others. */
  agree(update: Update): void {
    if (this.#shown === undefined || this.#fault) return;
    const beat = this.#open();
    const time = this.#common(beat, this.#shown);
    if (time !== this.#shown) update({ time, from: this }, true);
    if (time === beat.reading) renderTicksNow();
  }

  watch(update: Update): (() => void) | undefined {
    const beat = this.#open();
    const from = (this.#subscription = {});
    const fault = this.#fault;
    if (fault) {
      if (!fault.logged) console.error(fault.error);
      fault.logged = true;
      if (this.#shown === undefined) update({ time: fault.time, from });
      return undefined;
    }

    const tell = (): void => update({ time: beat.reading, from });
    const unsubscribe = beat.subscribe(tell, this.#shown);
    if (beat.reading !== this.#shown) tell();
    return () => {
      this.#subscription = undefined;
      unsubscribe();
    };
  }

  #common(beat: Beat, shown?: number): number {
    const behind = beat.listeners.size && lastRendered.get(beat) === beat.previous;
    return behind ? beat.previous : beat.get(shown);
  }

  #open(): Beat {
    try {
      return (this.#beat ??= beatOf(this.#every, this.#clock));
    } catch (error) {
      const beat = (this.#beat = beatOf(undefined, this.#clock));
      this.#fault = { error, time: beat.get() };
      return beat;
    }
  }
}
