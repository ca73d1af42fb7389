/** What the driver reads before and after each measurement. */
export const counters = (globalThis.counters = { ticks: 0, renders: 0, commits: 0 });

// A production build of React reports commits only to its developer tools.
globalThis.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
  supportsFiber: true,
  inject: () => 1,
  onCommitFiberRoot: () => counters.commits++,
};
