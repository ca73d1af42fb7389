import { useEffect, useState } from 'react';
import { type DebounceOptions, type Delay, type EqualsOption, PacedValue } from 'tickover';
import { type PacerKind, usePacer } from './use-pacer';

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
  const pacer = usePacer(Kind, show, delay, options);

  useEffect(() => follower.offer(value, pacer));
  return shown as T;
}
