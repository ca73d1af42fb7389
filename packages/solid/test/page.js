/* Pages with loading boundaries and transitions, on either major, and timers without Tickover. */
import { actAsync, inRoot, isSolid2 } from '#host';
import * as solid from 'solid-js';
import { onTestFinished } from 'vitest';
import { changesIn, effectOn } from './record.js';

/** An accessor of what `fetch(key())` resolves to, whose readers suspend. */
export const resource = (key, fetch) =>
  isSolid2 ? solid.createMemo(() => fetch(key())) : solid.createResource(key, fetch)[0];

/** Binds `read` as JSX does. Returns the function that lists what it has shown. */
export function bind(read) {
  const shown = [];
  effectOn(solid.createRenderEffect, read, (value) => shown.push(value));
  return () => changesIn(shown);
}

/**
 * Shows the accessor that `Content` returns, or 'fallback' while that loads. Solid 2 shows the
 * fallback again only when `on` changes.
 */
export function underBoundary(Content, on) {
  const props = {
    fallback: 'fallback',
    get children() {
      return solid.createMemo(solid.createComponent(Content, {}));
    },
  };
  if (on) Object.defineProperty(props, 'on', { get: on });
  const content = solid.createComponent(solid.Loading ?? solid.Suspense, props);
  return bind(solid.children(() => content));
}

export const showUnderBoundary = (Content, on) => inRoot(() => underBoundary(Content, on))[0];

/** Makes `write` wait for whatever it causes to load, as Solid 2 does with any write. */
export const inTransition = (write) =>
  actAsync(() => void (isSolid2 ? write() : solid.startTransition(write)));

/** The control for a timer: an effect keeps a native interval while `delay` is a number. */
export function nativeInterval(callback, delay) {
  let id;
  onTestFinished(() => clearInterval(id));
  effectOn(solid.createEffect, delay, (ms) => {
    clearInterval(id);
    if (ms) id = setInterval(callback, ms);
  });
}

/** The control for a counter: a plain signal and a native interval. */
export function nativeCounter(delay) {
  const [count, setCount] = solid.createSignal(0);
  nativeInterval(() => setCount((it) => it + 1), delay);
  return count;
}

/** The control for a debounced value: a plain signal and a native timeout. */
export function nativeDebounced(source, ms) {
  const [value, setValue] = solid.createSignal(solid.untrack(source));
  let id;
  // A memo, since a boundary would hold an effect.
  solid.createMemo(() => {
    const next = source();
    clearTimeout(id);
    id = setTimeout(() => setValue(next), ms);
  });
  return value;
}
