import { type Mark, recent } from './strip';

/** Recent requests and the waits between them, for a `<request-timeline>`. */
export class RequestLog {
  marks: Mark[] = [];

  /** Notes when `request` begins and how it ends, and passes its outcome on. */
  async record<T>(request: Promise<T>): Promise<T> {
    const start = performance.now();
    const mark: Mark = { kind: 'pending', start };
    const last = this.marks.at(-1);
    if (last?.end) this.marks.push({ kind: 'wait', start: last.end, end: start });
    this.marks = [...recent(this.marks, start), mark];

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
}
