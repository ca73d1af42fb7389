import { useInsertionEffect, useLayoutEffect } from 'react';

export const totals = { commits: 0, ticks: 0 };
let counted = false;

// <Profiler> is silent in production builds, so rows count commits.
// A commit runs all its insertion effects before any layout effect.
export function Row({ ticks }: { ticks: number }) {
  useInsertionEffect(() => {
    counted = false;
  }, [ticks]);

  useLayoutEffect(() => {
    if (!ticks) return;
    if (!counted) totals.commits++;
    totals.ticks++;
    counted = true;
  }, [ticks]);

  return <i data-beat={ticks % 2} />;
}
