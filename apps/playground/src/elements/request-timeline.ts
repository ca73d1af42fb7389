import { PaintedElement } from './painted-element';
import { RequestLog } from './request-log';
import { paintStrip, SPAN } from './strip';

/** Requests as blocks on a strip, with the length of each wait between them. */
export class RequestTimeline extends PaintedElement {
  log = new RequestLog();
  /** Keeps the last requests in sight, where they would scroll away. */
  frozen = false;

  override connectedCallback(): void {
    this.className = 'strip';
    this.role = 'img';
    this.ariaLabel = `Requests of the last ${SPAN / 1000} seconds, and the waits between them`;
    super.connectedCallback();
  }

  protected paint(now: number): void {
    const { marks } = this.log;
    paintStrip(this, marks, this.frozen ? (marks.at(-1)?.end ?? now) : now);
  }
}
