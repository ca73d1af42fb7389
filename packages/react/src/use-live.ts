import { useEffect, useInsertionEffect } from 'react';
import { useCommitEffect } from './use-commit-effect';
import { useHydrating } from './use-hydrating';
import { useInstance } from './use-instance';
import { type Read, type Source, ValueObserver } from './value-observer';

/**
 * What `read` gives in this render, and another render whenever `source` has changed that. Between
 * changes of the source, `read` must give the same, or a render could cause the next.
 */
export function useLive<T>(
  source: Source | undefined,
  read: Read<T>,
  isEqual?: (a: T, b: T) => boolean,
  isTick?: () => boolean,
): T {
  const hydrating = useHydrating();
  const { instance: observer, tick } = useInstance(
    (setTick) => new ValueObserver(setTick, hydrating, isEqual, isTick),
  );
  const rendered = observer.render(source, read, tick, hydrating);
  const { isAhead } = rendered;

  useInsertionEffect(() => observer.commit(rendered, read, tick));
  useCommitEffect(() => observer.layout(isAhead), [isAhead]);
  useEffect(() => observer.watch(source), [observer, source]);
  return rendered.snapshot.value;
}
