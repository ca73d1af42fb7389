import { type MouseEvent, type ReactNode, useState } from 'react';
import { type Delay, useTimeout, useTimerState } from 'tickover/react';
import { Log } from '../../instruments/log';
import { Timeline } from '../../instruments/timeline.react';
import { useTextChanges } from '../../instruments/use-text-changes.react';

export const LONGEST_DELAY = 2000;
/** A ticker that runs for this long with no tick is starving. */
const PATIENCE = LONGEST_DELAY + 250;

/** Watches the ticker within it, and draws its ticks. */
export function Lane({
  delay,
  children,
}: {
  delay: Delay;
  children: ReactNode;
}): ReactNode {
  const [log] = useState(() => new Log());
  const patience = useTimeout(() => {}, delay && PATIENCE);
  const { status } = useTimerState(patience);
  const shown =
    delay && status === 'finished' ? 'starving' : statusOf(delay);

  const host = useTextChanges('b', () => {
    log.tick();
    patience.restart();
  });

  // Restart puts the next tick off on purpose. Only a tick ends starving.
  function onClick({ target }: MouseEvent): void {
    const isRestart = target instanceof HTMLButtonElement;
    if (isRestart && status !== 'finished') patience.restart();
  }

  return (
    <div ref={host} className="lane" onClick={onClick}>
      {children}
      <Timeline log={log} of="Ticks" />
      <span className="status" data-status={shown}>
        {shown}
      </span>
    </div>
  );
}

const statusOf = (delay: Delay): string =>
  delay ? 'running' : delay === false ? 'paused' : 'stopped';
