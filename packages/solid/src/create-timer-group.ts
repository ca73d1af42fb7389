import { Group, type TimerGroup } from 'tickover/internal';
import { isServer, onDispose } from './internal/back-end';

/**
 * A group that ends with its owner, for timers started in event handlers.
 *
 * @example
 * const group = createTimerGroup();
 * const onCopy = () => timeout(hideCheckMark, 2000, { group, id: 'copied' });
 */
export function createTimerGroup(): TimerGroup {
  const group = new Group();
  group.setPaused(isServer);
  onDispose(() => group.end());
  return group.handle;
}
