/*
 * Solid 2's development build refuses computations and cleanups in a `ref`, in `onSettled` and in
 * an effect's callback, all of which its production build allows. Timers work in both. A refusal
 * is logged even if it is caught, so the first two places are told by how reads behave in them.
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
import { afterRun } from 'tickover';
import { isServer } from './build';
import { createCell } from './signals';

interface DevTools {
  getParent(owner: Owner): Owner;
  getSources(owner: Owner): unknown[];
  report(event: { code: string; message: string }): void;
}

const tools = DEV as unknown as DevTools;
// `DEV` comes first, so that a bundler can drop all this from a production build.
const isStrict = (): boolean => !!DEV && 'getParent' in DEV && !isServer();

/** Solid 2 refuses a root with no parent in an effect's callback. */
const parentOfRoots = /* @__PURE__ */ createRoot(getOwner);

/** Runs `work` in a root that is no part of the caller, and that `work` has to dispose of. */
export function inOwnRoot<T>(work: (dispose: () => void) => T): T {
  return rootUnder(parentOfRoots, work);
}

/** By way of no owner, since Solid 2 warns of a step from an owner up to its parent. */
const rootUnder = <T>(parent: Owner | null, work: (dispose: () => void) => T): T =>
  runWithOwner(null, () => runWithOwner(parent, () => createRoot(work)))!;

/** Runs `work` in a root that ends as soon as it returns. */
export function inPassingRoot(work: () => void): void {
  inOwnRoot((dispose) => {
    try {
      work();
    } finally {
      dispose();
    }
  });
}

/** Runs `create` under the current owner, or under a stand-in where that allows no computation. */
export function whereAllowed<T>(create: () => T): T {
  if (!isStrict()) return create();
  const owner = getOwner();
  if (!owner) return isInEffectCallback() ? inOwnRoot(create) : create();
  if (isInOnSettled(owner)) return rootUnder(tools.getParent(owner), create);
  if (!isInRef()) return create();

  // In the callback of another effect, the ref's owner takes children again.
  let root: Owner | null = null;
  inPassingRoot(() => renderEffect(() => void (root = rootUnder(owner, getOwner))));
  return runWithOwner(root, create)!;
}

/** `onCleanup`. Without an owner it warns only in an effect's callback, which may run many times. */
export function onDispose(cleanup: () => void): void {
  if (getOwner()) {
    whereAllowed(() =>
      isStrict() && isInRef() ? renderEffect(() => cleanup) : onCleanup(cleanup),
    );
  } else if (isStrict()) {
    isInEffectCallback();
  }
}

/** On Solid 2: calls `effect` now, and what it returns at the end. */
const renderEffect = (effect: () => unknown): void => createRenderEffect<unknown>(() => {}, effect);

let warned = false;

/** Warns if so, once for all that is made together. */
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

/** Its owner is a computation that tracks nothing, and the only one not to see its own writes. */
function isInOnSettled(owner: Owner): boolean {
  if ('dispose' in owner) return false;
  const [[written, write], [track]] = [createCell(false), createCell(0)];
  write(true);
  if (untrack(written)) return false;
  track();
  return !tools.getSources(owner).length;
}

/** Only there does an untracked read of a memo that is loading again give its last value. */
function isInRef(): boolean {
  let gave = false;
  inPassingRoot(() => {
    const [again, setAgain] = createCell(false);
    const loading = createMemo(() => again() && { then() {} });
    setAgain(true);
    createMemo(loading);
    createMemo(() => (gave = !untrack(loading)));
  });
  return gave;
}
