import { useEffect, useInsertionEffect, useRef, useState } from 'react';
import { timerGroup, type TimerGroup } from 'tickover';

/**
 * A group that ends with the component, for timers started in event handlers.
 *
 * @example
 * const group = useTimerGroup();
 * const onCopy = () => timeout(hideCheckMark, 2000, { group });
 */
export function useTimerGroup(): TimerGroup {
  const [group] = useState(timerGroup);
  const removed = useRef(false);

  // StrictMode and <Activity> clean up ordinary effects too. This kind, only removal does.
  useInsertionEffect(() => {
    removed.current = false;
    return () => {
      removed.current = true;
      // Listeners may set state, which React forbids here. Fast Refresh sets up again meanwhile.
      void Promise.resolve().then(() => removed.current && group.end());
    };
  }, [group]);

  useEffect(() => {
    group.setMounted(true);
    return () => (removed.current ? group.end() : group.setMounted(false));
  }, [group]);

  return group;
}
