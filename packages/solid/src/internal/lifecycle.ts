/*
 * The lifecycle of every primitive. A plain value is applied at once, and an accessor when the owner's
 * effects first run, so that it can use names declared after it. Neither is applied on the server or
 * during hydration. A loading boundary that returns to its fallback delays its effects while timers
 * keep running, so changes are applied by an effect outside of it.
 */
import { type Accessor, getOwner } from 'solid-js';
import { type Delay, logIfNew } from 'tickover/internal';
import {
  createWritableSignal,
  inOwnRoot,
  isServer,
  onDispose,
  readAsEffect,
  type Unread,
} from './back-end';
import { onHydrated } from './hydration';
import { afterRender, watch } from './reactivity';
import { isAccessor, type MaybeAccessor } from './source';

/** Makes what `source` is read through. It has the owner's context and error boundaries. */
export type Reader<T> = (source: Accessor<T>, started: Accessor<boolean>) => Accessor<T | Unread>;

/**
 * Calls `apply` with `source`, and with each later value of it. For an accessor it returns what starts
 * it early, even if a loading boundary is delaying the owner's effects.
 */
export function follow<T>(
  source: MaybeAccessor<T>,
  apply: (value: T) => void,
  reader: Reader<T> = readAsEffect,
): (() => void) | void {
  if (!isAccessor(source)) return onHydrated(() => apply(source));
  const [started, setStarted] = createWritableSignal(false);
  /** Until the start: the value that it is to apply, if one has been read. */
  let waiting: [T?] | undefined = [];

  function start(): void {
    const early = waiting;
    if (!early || isServer) return;
    waiting = undefined;
    setStarted(true);
    early.forEach((value) => apply(value as T));
  }

  watchOutsideBoundaries(reader(source, started), (value) =>
    waiting ? (waiting = [value]) : apply(value),
  );
  afterRender(start);
  return start;
}

/** `watch`, with an effect that no loading boundary delays. It still waits for a transition. */
export function watchOutsideBoundaries<T>(read: () => T | Unread, apply: (value: T) => void): void {
  if (isServer) return;
  if (!getOwner()) return watch(read, apply);
  onDispose(inOwnRoot((dispose) => (watch(read, apply), dispose)));
}

/** Wraps `setDelay` so that an invalid delay pauses and is logged once, instead of throwing. */
export function withErrorsLogged(setDelay: (delay: Delay) => void): (delay: Delay) => void {
  let logged: string | undefined;
  return (delay) => {
    try {
      setDelay(delay);
      logged = undefined;
    } catch (error) {
      logged = logIfNew(error, logged);
      setDelay(false);
    }
  };
}

/** `follow` for a timer with no controls. It ends with its owner, or by what it returns. */
export function followDelay(
  delay: MaybeAccessor<Delay>,
  setDelay: (delay: Delay) => void,
  needsOwner = true,
): () => void {
  const apply = withErrorsLogged(setDelay);
  let hasEnded = false;
  function end(): void {
    setDelay(false);
    hasEnded = true;
  }
  if (needsOwner || getOwner()) onDispose(end);
  follow(delay, (next) => hasEnded || apply(next));
  return end;
}
