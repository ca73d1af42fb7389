/* What the host offers besides time. Globals are looked up on each call, for fake timers' sake. */

/** Whether `setTimeout` is a browser's own, which no test runner can clear or advance. */
export const hasNativeTimers = (): boolean =>
  // A bound function says "native code" too, but has no name.
  /setTimeout\(\) {\s+\[native/.test(String(setTimeout));

/** `performance.now`, with the global looked up once. In Chromium that takes longer than the call. */
export function nativeNow(): () => number {
  const host = performance;
  return () => host.now();
}

/** Without one there is no page, and a render is a server's. */
export const hasWindow = (): boolean => typeof window !== 'undefined';

/**
 * Whether this may be a server, whose requests must share nothing. A browser's worker is none. It is
 * told by its navigator, since Cloudflare Workers have a `WorkerGlobalScope` too. Deno's have both.
 */
export const isServer = (): boolean =>
  !hasWindow() && (!('WorkerNavigator' in globalThis) || 'Deno' in globalThis);

export const hasFrames = (): boolean => typeof requestAnimationFrame === 'function';

/** Calls `callback` in the next animation frame. Returns the function that cancels it. */
export function requestFrame(callback: () => void): () => void {
  const id = requestAnimationFrame(callback);
  return () => cancelAnimationFrame(id);
}

/** Calls `callback` once the current synchronous run of code has ended. */
export function afterRun(callback: () => void): void {
  // Not queueMicrotask, which Jest fakes and counts as a timer.
  void Promise.resolve().then(callback);
}

/** A request on a server, as `AsyncLocalStorage` knows it. */
export interface Context {
  runInAsyncScope(work: () => void): void;
}

interface Server {
  process?: { getBuiltinModule?(name: string): { AsyncResource: new (type: string) => Context } };
  /** A global in Next's edge runtime, which has no Node modules. */
  AsyncLocalStorage?: { snapshot?(): Context['runInAsyncScope'] };
}

/** The request that is being served, if the host has async contexts. */
export function currentContext(): Context | undefined {
  try {
    const hooks = (globalThis as Server).process?.getBuiltinModule?.('async_hooks');
    if (hooks) return new hooks.AsyncResource('tickover');
  } catch {
    // In Next's edge runtime, every function of `process` throws.
  }
  const runInAsyncScope = (globalThis as Server).AsyncLocalStorage?.snapshot?.();
  return runInAsyncScope && { runInAsyncScope };
}
