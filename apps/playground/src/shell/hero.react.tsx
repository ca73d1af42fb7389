import type { ReactNode } from 'react';
import { Code } from './source.react';

const DELAYS = `useInterval(tick, 1000);  // runs
useInterval(tick, 2000);  // carries progress over
useInterval(tick, false); // pauses
useInterval(tick, null);  // switches off`;

export function Hero(): ReactNode {
  return (
    <div className="hero">
      <div>
        <h1>
          Timers that <em>keep their place</em>
        </h1>
        <p>
          Tickover gives React and Solid intervals, timeouts, polls and countdowns on one TypeScript
          engine. They survive a change of delay, never drift, and share wake-ups.
        </p>
      </div>
      <Code code={DELAYS} label="What a delay means" />
    </div>
  );
}
