import { defaultClock } from '../clock/clock';
import { attempt } from '../scheduler/attempt';
import { sharedBy } from '../shared-by';
import { sameOriginFrames } from './frames';

/** A person's input. Scripts and layout cause `scroll` too, so that is none. */
export const ACTIVITY_EVENTS = [
  'pointerdown',
  'pointermove',
  'keydown',
  'beforeinput',
  'compositionupdate',
  'wheel',
  'touchstart',
  'touchmove',
];

/** Capturing sees events that a handler stops, and those that do not bubble. */
const OPTIONS = { capture: true, passive: true };

type Listener = (event: Event) => void;

/** Leaves out the moves of a pointer at rest, which WebKit sends when the page scrolls under it. */
export function unlessResting(listener: () => void): Listener {
  let last: string | undefined;
  return (event) => {
    const { type, screenX, screenY, clientX, clientY, movementX, movementY } = event as MouseEvent;
    // Client coordinates change as a frame scrolls by, but tests give only those, or no position.
    const position = `${[screenX || clientX || 0, screenY || clientY || 0]}`;
    if (/(pointer|mouse)move/.test(type) && (event.isTrusted || position !== '0,0')) {
      if (position === last && !movementX && !movementY) return;
      last = position;
    }
    listener();
  };
}

/** One host listener for each type of event, on a page and on its frames, however many listen. */
class PageEvents {
  readonly #page: Window;
  readonly #listeners = new Map<string, Set<Listener>>();

  constructor(page: Window) {
    this.#page = page;
  }

  add(types: readonly string[], listener: Listener): void {
    const isFirst = !this.#listeners.size;
    const unheard = types.filter((type) => !this.#listeners.has(type));
    for (const type of types) sharedBy(type, this.#listeners, () => new Set()).add(listener);
    if (!unheard.length) return;
    for (const each of [this.#page, ...this.#frames]) this.#attach(each, unheard, isFirst);
  }

  delete(types: readonly string[], listener: Listener): void {
    const unused = types.filter((type) => {
      const listeners = this.#listeners.get(type);
      return listeners?.delete(listener) && !listeners.size && this.#listeners.delete(type);
    });
    if (!unused.length) return;
    for (const each of [this.#page, ...this.#frames]) {
      for (const type of unused) each.removeEventListener(type, this.#dispatch, OPTIONS);
      if (this.#listeners.size) continue;
      each.removeEventListener('blur', this.#onBlur);
      each.document.removeEventListener?.('load', this.#onLoad, true);
    }
  }

  get #frames(): Window[] {
    return sameOriginFrames(this.#page.document);
  }

  #attach(target: Window, types: Iterable<string>, findsFrames: boolean): void {
    for (const type of types) target.addEventListener(type, this.#dispatch, OPTIONS);
    if (!findsFrames) return;
    target.addEventListener('blur', this.#onBlur);
    target.document.addEventListener?.('load', this.#onLoad, true);
  }

  /**
   * Events do not leave a frame, and a frame loses its listeners when it navigates or is rewritten.
   * So this runs when a frame has loaded, and when the focus may have gone into one.
   */
  readonly #attachFrames = (): void => {
    if (!this.#listeners.size) return;
    for (const frame of this.#frames) this.#attach(frame, this.#listeners.keys(), true);
  };

  readonly #onBlur = (): void => {
    this.#attachFrames();
    // Firefox says only in the next task where the focus has gone.
    defaultClock.setTimeout(this.#attachFrames, 0);
  };

  readonly #onLoad = ({ target }: Event): void => {
    if ((target as HTMLIFrameElement).contentWindow) this.#attachFrames();
  };

  readonly #dispatch = (event: Event): void => {
    this.#listeners.get(event.type)?.forEach((listener) => attempt(() => listener(event)));
  };
}

const pages = new WeakMap<Window, PageEvents>();

/**
 * Calls `listener` on each of these events in the page, and in its frames of the same origin.
 * Returns the function that removes it.
 */
export function onPageEvents(types: readonly string[], listener: Listener): () => void {
  const page = globalThis.document && globalThis.window;
  const events = page && sharedBy(page, pages, () => new PageEvents(page));
  events?.add(types, listener);
  return () => events?.delete(types, listener);
}
