import { useEffect, useState } from 'react';
import { Group, type TimerGroup } from 'tickover/internal';
import { useRemoval } from './internal/use-removal';

/**
 * A group that ends with the component, for timers started in event handlers.
 *
 * @example
 * const group = useTimerGroup();
 * const onCopy = () => timeout(hideCheckMark, 2000, { group, id: 'copied' });
 */
export function useTimerGroup(): TimerGroup {
  const [group] = useState(() => new Group());
  useRemoval(() => group.end());
  useEffect(() => {
    group.setPaused(false);
    return () => group.setPaused(true);
  }, [group]);
  return group.handle;
}
