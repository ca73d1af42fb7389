import { check } from '../check';
import { hasNativeTimers } from '../clock/host';
import { onAdvance } from '../clock/on-advance';
import { progressEngine, type Progressing } from './progress';

/** An animation that is within this many ms of its timer, about a frame, is left to play. */
const MAX_DRIFT = 20;

/**
 * Plays `keyframes` on `element` over each period of a timeout, an interval or a countdown, through
 * pauses, restarts and changes of delay. The browser draws it, with no script per frame. Returns the
 * function that ends it. `keyframes` are as for `element.animate`; without that, it does nothing.
 *
 * @example
 * const toast = timeout(hideToast, 4000);
 * timerAnimation(toast, bar, { transform: ['scaleX(0)', 'scaleX(1)'] });
 */
export function timerAnimation(
  timer: Progressing,
  // Not the DOM's types, which a server's project lacks.
  element: object,
  keyframes: object,
): () => void {
  const engine = progressEngine(timer);
  const target = element as Partial<Element>;
  check(element && typeof element === 'object', 'element', element);
  check(keyframes && typeof keyframes === 'object', 'keyframes', keyframes);
  if (!target.animate) return () => {};

  let animation: Animation | undefined;
  /** The duration of `animation`, while it plays. */
  let playing: number | undefined;

  // The browser would play it in real time, so on a `manualClock` it stays paused and is set instead.
  const endAdvances = onAdvance(engine.clock, () => engine.active && update());

  function update(): void {
    const finite = engine.length > 0 && engine.length < Infinity;
    const duration = finite ? engine.length : 1;
    const time = (): number => engine.progress() * duration;
    const plays = finite && engine.active && !endAdvances;
    const inSync = Math.abs(Number(animation?.currentTime) - time()) < MAX_DRIFT;
    if (plays && playing === duration && inSync && animation!.playState === 'running') return;

    const next = target.animate!(keyframes as Keyframe[], { duration, fill: 'both' });
    let view = target.ownerDocument?.defaultView;
    // Until it is inserted, a clone of a `<template>` belongs to a document whose time stands still.
    if (view === null && globalThis.document) {
      next.timeline = document.timeline;
      view = document.defaultView;
    }
    animation?.cancel();
    animation = next;
    playing = plays ? duration : undefined;
    if (!plays) next.pause();
    next.currentTime = time();
    if (!plays) return;

    // Left alone it starts with the next frame, which a busy thread may put off for long. Under
    // fake timers `performance.now` is not the time of animations, so there it catches up later.
    const catchUp = (): unknown => animation === next && (next.currentTime = time());
    if (view && hasNativeTimers()) next.startTime = view.performance.now() - time();
    else next.ready?.then(catchUp, () => {});
  }

  update();
  const unwatch = engine.watch(update);
  return () => {
    unwatch();
    endAdvances?.();
    animation?.cancel();
    animation = undefined;
  };
}
