/* Messages that are given once, however many timers share their cause. */
import { sharedBy } from './shared-by';

/** The causes that have been logged, by console method. A test that replaces one starts afresh. */
const logged = /* @__PURE__ */ new WeakMap<object, Set<string>>();

function once(method: 'error' | 'warn', cause: string, message: unknown): void {
  const causes = sharedBy(console[method], logged, () => new Set<string>());
  if (causes.has(cause)) return;
  causes.add(cause);
  console[method](message);
}

/** Logs an error, unless one with the same message has been logged. */
export const logOnce = (error: unknown): void => once('error', String(error), error);

/** Logs a fault that is not the `last` one again. Returns the `last` for the next call. */
export function logIfNew(fault: unknown, last: string | undefined): string | undefined {
  const message = fault ? String(fault) : undefined;
  if (message && message !== last) console.error(fault);
  return message;
}

/** Warns of a `cause`, unless that has been done. Call it only `if (DEVELOPMENT)`. */
export const warnOnce = (cause: string, message = cause): void => once('warn', cause, message);
