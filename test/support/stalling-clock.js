import { manualClock } from 'tickover/testing';

/** A manual clock whose thread can be kept busy, and whose wake-ups can each come `lateBy` late. */
export function stallingClock({ lateBy = 0 } = {}) {
  const inner = manualClock();
  let busyUntil = 0;
  const now = () => Math.max(inner.now(), busyUntil);
  return {
    ...inner,
    now,
    wallNow: now,
    setTimeout: (callback, ms) => inner.setTimeout(callback, now() - inner.now() + ms + lateBy),
    /** Lets `ms` pass with no wake-up running. Those that fall due run at the next advance. */
    block: (ms) => void (busyUntil = now() + ms),
  };
}
