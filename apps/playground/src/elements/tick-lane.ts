import type { TimerStatus } from 'tickover';
import { PaintedElement } from './painted-element';
import { type Mark, paintStrip, recent, SPAN } from './strip';

/** A lane that has run for longer than this, with no tick, is starving. */
export const LONGEST_DELAY = 2000;
const GRACE = 250;

const PARTS = `
  <div class="bar"></div>
  <div class="strip" role="img" aria-label="Ticks of the last ${SPAN / 1000} seconds"></div>
  <div class="tally"><b></b><span class="status"></span></div>`;

/** An interval's current period as a bar, and its past ticks as a strip. */
export class TickLane extends PaintedElement {
  progress = (): number => 0;

  #status: TimerStatus = 'stopped';
  #ticks = 0;
  #marks: Mark[] = [];
  #waitingSince = 0;

  get status(): TimerStatus {
    return this.#status;
  }

  set status(status: TimerStatus) {
    this.#status = status;
    this.#waitingSince = performance.now();
  }

  get ticks(): number {
    return this.#ticks;
  }

  set ticks(ticks: number) {
    const now = (this.#waitingSince = performance.now());
    this.#ticks = ticks;
    if (ticks) this.#marks = [...recent(this.#marks, now), { kind: 'tick', start: now, end: now }];
  }

  override connectedCallback(): void {
    this.innerHTML = PARTS;
    this.paint(performance.now());
    super.connectedCallback();
  }

  protected paint(now: number): void {
    const starving = this.#status === 'running' && now - this.#waitingSince > LONGEST_DELAY + GRACE;
    const status = starving ? 'starving' : this.#status;

    this.#part('.bar').style.setProperty('--progress', this.progress().toFixed(3));
    paintStrip(this.#part('.strip'), this.#marks, now);
    this.#part('.status').dataset.status = status;
    this.#write('.status', status);
    this.#write('b', `${this.#ticks} ${this.#ticks === 1 ? 'tick' : 'ticks'}`);
  }

  #part(selector: string): HTMLElement {
    return this.querySelector(selector)!;
  }

  /** Rewriting the same text would lose a screen reader's place. */
  #write(selector: string, text: string): void {
    const part = this.#part(selector);
    if (part.textContent !== text) part.textContent = text;
  }
}
