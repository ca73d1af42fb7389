import { check } from '../check';
import { afterRun } from '../clock/host';
import { attempt } from '../scheduler/attempt';
import { sharedBy } from '../shared-by';
import type { Condition } from './types';

/** An element counts as in view this far from it, so that it is right by the time it scrolls in. */
const MARGIN = '300px';

interface Observed {
  isOffscreen: boolean;
  readonly listeners: Set<() => void>;
}

const observed = new Map<object, Observed>();
const conditions = new WeakMap<object, Condition>();
let observer: IntersectionObserver | undefined;

function onEntries(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) {
    const state = observed.get(target);
    if (!state || state.isOffscreen === !isIntersecting) continue;
    state.isOffscreen = !isIntersecting;
    state.listeners.forEach((listener) => attempt(listener));
  }
}

function observeAgain(element: Element): void {
  if (!observed.has(element)) return;
  observer!.unobserve(element);
  observer!.observe(element);
}

function observe(element: Element, listener: () => void): () => void {
  if (typeof IntersectionObserver !== 'function') return () => {};
  // `scrollMargin` holds for the page and for each pane that scrolls. `rootMargin` would add to it.
  const margin = 'scrollMargin' in IntersectionObserver.prototype ? 'scrollMargin' : 'rootMargin';
  observer ??= new IntersectionObserver(onEntries, { [margin]: MARGIN });
  if (!observed.has(element)) {
    observer.observe(element);
    // Solid gives a `ref` its element while that is in a template's document, which has no view.
    if (!element.isConnected) afterRun(() => observeAgain(element));
  }
  const { listeners } = sharedBy(element, observed, () => ({
    isOffscreen: false,
    listeners: new Set<() => void>(),
  }));
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size) return;
    observed.delete(element);
    observer!.unobserve(element);
    if (!observed.size) observer = void observer!.disconnect();
  };
}

/**
 * True while `element` is out of view, for `pauseWhen` or `quietWhen`. It is false until the browser
 * has answered, and where it cannot. The element needs a box, which `display: contents` lacks.
 *
 * @example
 * interval(nextSlide, 5000, { pauseWhen: offscreen(carousel) });
 */
export function offscreen(
  // Not the DOM's type, which a server's project lacks.
  element: object,
): Condition {
  check((element as Element | undefined)?.nodeType === 1, 'element', element);
  // The same for each call, so that it can be written inline.
  return sharedBy(element, conditions, () => ({
    get: () => !!observed.get(element)?.isOffscreen,
    subscribe: (listener) => observe(element as Element, listener),
  }));
}

/** For adapters: a `ref`, and `offscreen` for whichever element that has been given. */
export function offscreenRef(): [ref: (element: object | null) => void, offscreen: Condition] {
  const listeners = new Set<() => void>();
  const notify = (): void => listeners.forEach((listener) => attempt(listener));
  let given: object | null = null;
  let current: Condition | undefined;
  let unsubscribe: (() => void) | undefined;

  function resubscribe(): void {
    unsubscribe?.();
    unsubscribe = listeners.size ? current?.subscribe(notify) : undefined;
  }

  function follow(): void {
    const next = given ? offscreen(given) : undefined;
    if (next === current) return;
    const before = condition.get();
    current = next;
    resubscribe();
    if (condition.get() !== before) notify();
  }

  const condition: Condition = {
    get: () => !!current?.get(),
    subscribe(listener) {
      if (listeners.add(listener).size === 1) resubscribe();
      return () => void (listeners.delete(listener) && !listeners.size && resubscribe());
    },
  };

  function ref(element: object | null): void {
    given = element;
    // An inline ref that calls this one gives `null`, and then the same element, in every render.
    if (element) follow();
    else afterRun(follow);
  }
  return [ref, condition];
}
