import { useEffect, useState } from 'react';
import { type DebounceOptions, type Delay, type EqualsOption, PacedValue } from 'tickover';
import { useEngine } from './use-engine';
import type { PacerKind } from './use-pacer';

/** `value`, as a debounce or a throttle lets it through. */
export function usePacedValue<T>(
  Kind: PacerKind,
  value: T,
  delay: Delay,
  options: (DebounceOptions & EqualsOption<T>) | undefined,
): T {
  // In a box, since React would call a function.
  const [[shown], setShown] = useState([value]);
  const [follower] = useState(() => new PacedValue(value));
  const show = (next: T): void => void (follower.show(next) && setShown([next]));
  const pacer = useEngine(() => new Kind(show, options), delay, options, show);

  useEffect(() => {
    pacer.adoptCallback();
    follower.offer(value, pacer);
  });
  return shown as T;
}
