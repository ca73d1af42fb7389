import { frameClock, interval } from 'tickover';

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

/** An element that is painted while on screen: in every frame, or in steps for reduced motion. */
export abstract class PaintedElement extends HTMLElement {
  readonly #painter = interval(() => this.#frame(), null, { clock: frameClock, immediate: true });
  readonly #observer = new IntersectionObserver((entries) =>
    this.#painter.setDelay(entries.at(-1)?.isIntersecting ? 0 : null),
  );

  protected abstract paint(now: number): void;

  connectedCallback(): void {
    this.#observer.observe(this);
  }

  disconnectedCallback(): void {
    this.#observer.disconnect();
    this.#painter.setDelay(null);
  }

  #frame(): void {
    this.#painter.setDelay(reducedMotion.matches ? 500 : 0);
    this.paint(performance.now());
  }
}
