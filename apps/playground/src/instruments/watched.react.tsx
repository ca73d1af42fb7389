import { type ReactNode, useState } from 'react';
import { Log } from './log';
import { Timeline } from './timeline.react';
import { useTextChanges } from './use-text-changes.react';

interface WatchedProps {
  /** Finds the elements to watch. */
  selector: string;
  /** A name for each of them, in order. */
  names: string[];
  children: ReactNode;
}

/** A listing, and under it a timeline of when each of some texts in it changed. */
export function Watched({ selector, names, children }: WatchedProps): ReactNode {
  const [rows] = useState(() => names.map((name) => ({ name, log: new Log() })));
  const host = useTextChanges(selector, (index) => rows[index]?.log.tick());

  return (
    <>
      <div ref={host}>{children}</div>
      <div className="timelines">
        {rows.map(({ name, log }) => (
          <div key={name}>
            <span className="hint">{name}</span>
            <Timeline log={log} of={name} />
          </div>
        ))}
      </div>
    </>
  );
}
