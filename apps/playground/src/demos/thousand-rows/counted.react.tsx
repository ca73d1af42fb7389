import {
  type ReactElement,
  useInsertionEffect,
  useLayoutEffect,
} from 'react';

type Row = () => ReactElement<{ children: number }>;

export const totals = { commits: 0, ticks: 0 };
let commitIsCounted = false;

/**
 * A row that also adds to `totals`, since <Profiler> is silent in production builds. A commit runs
 * all its insertion effects before any layout effect.
 */
export function counted(useRow: Row): Row {
  return function CountedRow() {
    // Called as a hook, so that the row's state is this component's.
    const row = useRow();
    const ticks = row.props.children;

    useInsertionEffect(() => {
      commitIsCounted = false;
    }, [ticks]);

    useLayoutEffect(() => {
      if (!ticks) return;
      if (!commitIsCounted) totals.commits++;
      totals.ticks++;
      commitIsCounted = true;
    }, [ticks]);

    return row;
  };
}
