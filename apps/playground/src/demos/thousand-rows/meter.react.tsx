import { type ReactNode, useRef, useState } from 'react';
import { useInterval } from 'tickover/react';
import { totals } from './counted.react';

const ROWS = 1000;

/** Counts commits while `active`, and then keeps its figures, for comparison. */
export function Meter({
  name,
  active,
}: {
  name: string;
  active: boolean;
}): ReactNode {
  const [{ commits, ticks }, setCounts] = useState({
    commits: 0,
    ticks: 0,
  });
  const start = useRef(totals);

  const timer = useInterval(read, active ? 250 : null, {
    immediate: true,
  });
  function read(): void {
    if (timer.count === 1) start.current = { ...totals };
    setCounts({
      commits: totals.commits - start.current.commits,
      ticks: totals.ticks - start.current.ticks,
    });
  }

  return (
    <div
      className="meter"
      role="group"
      aria-label={name}
      data-active={active}
    >
      <b>{name}, in React</b>
      {ticks < ROWS ? (
        <p className="hint">
          {active ? 'Measuring…' : 'Not measured yet'}
        </p>
      ) : (
        <Figures commits={commits} ticks={ticks} />
      )}
    </div>
  );
}

function Figures({ commits, ticks }: typeof totals): ReactNode {
  const perTick = Math.round((commits * ROWS) / ticks);
  return (
    <>
      <p>
        <span className="readout">{perTick}</span> page {updates(perTick)}{' '}
        per tick
      </p>
      <p className="hint">
        {commits.toLocaleString('en')} {updates(commits)} for{' '}
        <span className="ticks">{ticks.toLocaleString('en')}</span> row
        ticks
      </p>
    </>
  );
}

const updates = (count: number): string =>
  count === 1 ? 'update' : 'updates';
