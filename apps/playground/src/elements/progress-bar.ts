import { PaintedElement } from './painted-element';

/** A bar that follows a timer's `progress`, with no render. */
export class ProgressBar extends PaintedElement {
  progress = (): number => 0;

  protected paint(): void {
    this.style.setProperty('--progress', this.progress().toFixed(3));
  }
}
