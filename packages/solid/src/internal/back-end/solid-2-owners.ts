/*
 * Solid 2's development build refuses computations and cleanups in a `ref`, in `onSettled` and in
 * an effect's callback, all of which its production build allows. Timers work in both. A refusal
 * is logged even if it is caught, so the first two are detected by how reads behave in them.
 */
import {
  createMemo,
  createRenderEffect,
  createRoot,
  DEV,
  getOwner,
  onCleanup,
  type Owner,
  runWithOwner,
  untrack,
} from 'solid-js';
import { afterRun } from 'tickover/internal';
import { createWritableSignal, inOwnRoot, inTemporaryRoot, isServer } from './common';
import { DEVELOPMENT } from './development';

interface DevTools {
  getParent(owner: Owner): Owner;
  getSources(owner: Owner): unknown[];
  report(event: { code: string; message: string }): void;
}

const tools = DEV as unknown as DevTools;
const isSolid2Dev = (): boolean => !!DEV && 'getParent' in DEV && !isServer;

/** Runs `create` under the current owner, or under a related one if that refuses computations. */
export function whereAllowed<T>(create: () => T): T {
  if (!DEVELOPMENT || !isSolid2Dev()) return create();
  const owner = getOwner();
  if (!owner) return isInEffectCallback() ? inOwnRoot(create) : create();
  if (isInOnSettled(owner)) return inOwnRoot(create, tools.getParent(owner));
  if (!isInRef()) return create();

  // The ref's owner accepts children again from inside the callback of another effect.
  let root: Owner | null = null;
  inTemporaryRoot(() => renderEffect(() => void (root = inOwnRoot(getOwner, owner))));
  return runWithOwner(root, create)!;
}

/** `onCleanup`. Without an owner it warns only in an effect's callback, which may run many times. */
export function onDispose(cleanup: () => void): void {
  if (!DEVELOPMENT || !isSolid2Dev()) return void (getOwner() && onCleanup(cleanup));
  if (!getOwner()) return void isInEffectCallback();
  const end = (): void => allowingWrites(cleanup);
  whereAllowed(() => (isInRef() ? renderEffect(() => end) : onCleanup(end)));
}

/**
 * Runs `work` where it may set signals, even during an `onCleanup`. Solid 2's development build
 * refuses that there under any owner, but allows it in the cleanup that an effect returns.
 */
export function allowingWrites(work: () => void): void {
  if (!DEVELOPMENT || !isSolid2Dev()) return work();
  let rest: (() => void) | undefined = work;
  function runOnce(): void {
    const next = rest;
    rest = undefined;
    next?.();
  }
  inTemporaryRoot(() => renderEffect(() => runOnce));
  // An effect may be put off, as in a transition.
  runOnce();
}

/** On Solid 2: calls `effect` now, and the function that it returns on disposal. */
const renderEffect = (effect: () => unknown): void => createRenderEffect<unknown>(() => {}, effect);

let warned = false;

/** Also warns if so, once for all the timers that one callback makes. */
function isInEffectCallback(): boolean {
  try {
    return createRoot((dispose) => (dispose(), false));
  } catch {
    if (warned) return true;
    warned = true;
    afterRun(() => (warned = false));
    tools.report({
      code: 'PRIMITIVE_IN_EFFECT_CALLBACK',
      message:
        "[NO_OWNER_CLEANUP] tickover: nothing ends a timer that is made in an effect's callback." +
        ' Make it in the component, and give it an accessor.',
    });
    return true;
  }
}

/** Only `onSettled` has an owner that neither tracks signals nor sees its own writes. */
function isInOnSettled(owner: Owner): boolean {
  if ('dispose' in owner) return false;
  const [[written, write], [track]] = [createWritableSignal(false), createWritableSignal(0)];
  write(true);
  if (untrack(written)) return false;
  track();
  return !tools.getSources(owner).length;
}

/** Only in a `ref` does an untracked read of a memo that is loading again give its last value. */
function isInRef(): boolean {
  let gave = false;
  inTemporaryRoot(() => {
    const [again, setAgain] = createWritableSignal(false);
    const loading = createMemo(() => again() && { then() {} });
    setAgain(true);
    createMemo(loading);
    createMemo(() => (gave = !untrack(loading)));
  });
  return gave;
}
