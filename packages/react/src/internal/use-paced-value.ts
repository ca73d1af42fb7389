import { useEffect, useRef, useState } from 'react';
import { type DebounceOptions, type Delay, type EqualsOption, PacedValue } from 'tickover/internal';
import { InlineValue } from './inline-value';
import { type Pace, useBurst } from './use-burst';

interface Shown<T> {
  value: T;
  /** Set while a render finds out whether its value is inline: to that of its first pass, if any. */
  passes?: T[];
  /** Whether it is the inline value of the very render that first shows it. */
  own?: boolean;
}

/**
 * An inline value that cannot be compared, such as a function, would never settle. React runs a
 * render that sets state again, with the same props: a value that differs then is inline, and
 * showing that very one leaves nothing to follow.
 */
function afterPass<T>({ value: offered, passes }: Shown<T>, value: T): Shown<T> {
  if (!passes!.length) return { value: offered, passes: [value] };
  return Object.is(passes![0], value) ? { value: offered } : { value, own: true };
}

/** `value`, as a debounce or a throttle lets it through. */
export function usePacedValue<T>(
  pace: Pace,
  value: T,
  delay: Delay,
  options: (DebounceOptions & EqualsOption<T>) | undefined,
): T {
  const [shown, setShown] = useState<Shown<T>>({ value });
  if (shown.passes) setShown(afterPass(shown, value));

  const [follower] = useState(() => new PacedValue(value));
  const [inline] = useState(() => new InlineValue(value));
  function show(next: T): void {
    if (follower.show(next)) setShown({ value: next, ...(inline.mayLoop && { passes: [] }) });
  }
  const burst = useBurst(pace, show, delay, options);

  const committed = useRef(shown);
  useEffect(() => {
    const updates = shown !== committed.current;
    committed.current = shown;
    if (options?.equals) return follower.offer(value, burst);
    inline.note(value, updates, updates && !!shown.own);
    follower.offer(inline.changed, burst);
  });
  return shown.value;
}
