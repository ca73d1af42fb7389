import type { ReactNode } from 'react';
import { Code } from './source.react';

const DELAYS = `useInterval(tick, 1000);  // runs
useInterval(tick, 2000);  // carries over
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
          Intervals, timeouts, polls and countdowns for React and Solid, on one TypeScript engine.
          They survive a change of delay, never drift, and share wake-ups.
        </p>
      </div>
      <Code code={DELAYS} label="What a delay means" />
    </div>
  );
}
