/** The ms of the past that a timeline shows. */
export const SPAN = 12_000;

/** A moment or a stretch of time, by `performance.now()`. One with no `end` is still going on. */
export interface Mark {
  kind: 'tick' | 'wait' | 'pending' | 'success' | 'failure' | 'aborted';
  start: number;
  end?: number;
}

/** What has happened lately, for a timeline to draw. */
export class Log {
  marks: Mark[] = [];

  /** Notes this moment. */
  tick(): void {
    const now = performance.now();
    this.#add({ kind: 'tick', start: now, end: now });
  }

  /** Notes the wait before `request`, and how it ends. Passes its outcome on. */
  async record<T>(request: Promise<T>): Promise<T> {
    const mark: Mark = { kind: 'pending', start: performance.now() };
    const last = this.marks.at(-1);
    if (last?.end) this.#add({ kind: 'wait', start: last.end, end: mark.start });
    this.#add(mark);

    try {
      const result = await request;
      mark.kind = 'success';
      return result;
    } catch (error) {
      mark.kind = (error as Error).name === 'AbortError' ? 'aborted' : 'failure';
      throw error;
    } finally {
      mark.end = performance.now();
    }
  }

  #add(mark: Mark): void {
    const now = performance.now();
    this.marks = [...this.marks.filter(({ end = now }) => now - end < SPAN), mark];
  }
}
