import { type RefObject, useEffect, useEffectEvent, useRef } from 'react';

/**
 * Watches a listing from outside. Calls `onChange` whenever the text changes in an element that
 * `selector` matches, with the index of that match within the element that gets the returned ref.
 */
export function useTextChanges(
  selector: string,
  onChange: (index: number) => void,
): RefObject<HTMLDivElement | null> {
  const host = useRef<HTMLDivElement>(null);
  const report = useEffectEvent(onChange);

  useEffect(() => {
    const element = host.current!;
    const read = () => [...element.querySelectorAll(selector)].map((it) => it.textContent);
    let texts = read();
    const observer = new MutationObserver(() => {
      const before = texts;
      texts = read();
      before.forEach((text, index) => text !== texts[index] && report(index));
    });
    observer.observe(element, { subtree: true, childList: true, characterData: true });
    return () => observer.disconnect();
  }, [selector]);

  return host;
}
