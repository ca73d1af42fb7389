import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useInterval } from 'tickover/react';

/** Says how many of the rows inside it keep changing their text. */
export function Updates({
  children,
}: {
  children: ReactNode;
}): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [changedAt] = useState(() => new Map<Node, number>());
  const [count, setCount] = useState(0);

  useEffect(() => {
    const observer = new MutationObserver((records) => {
      const now = performance.now();
      for (const { target } of records) changedAt.set(target, now);
    });
    observer.observe(host.current!, {
      characterData: true,
      subtree: true,
    });
    return () => observer.disconnect();
  }, [changedAt]);

  useInterval(() => {
    // With some slack, so that a round which comes late does not read as none.
    const oldest = performance.now() - 1500;
    for (const [text, time] of changedAt) {
      if (time < oldest || !text.isConnected) changedAt.delete(text);
    }
    setCount(changedAt.size);
  }, 500);

  return (
    <>
      <p className="hint">
        Rows updating:{' '}
        <b className="updating">{count.toLocaleString('en')}</b> of 1,000
      </p>
      <div ref={host}>{children}</div>
    </>
  );
}
