import { useState } from 'react';
import { type Delay, useInterval } from 'tickover/react';

// A new number carries over, false pauses, and null switches off.
export function Ticker({ delay }: { delay: Delay }) {
  const [ticks, setTicks] = useState(0);
  const timer = useInterval(() => setTicks((n) => n + 1), delay);

  return (
    <div className="ticker">
      <b>Ticks: {ticks}</b>
      <button onClick={timer.restart}>Restart</button>
    </div>
  );
}

export default function App() {
  const [delay, setDelay] = useState(800);
  return (
    <>
      <input
        type="range"
        aria-label="Delay"
        min={200}
        max={2000}
        value={delay}
        onChange={(event) => setDelay(event.target.valueAsNumber)}
      />
      <Ticker delay={delay} />
    </>
  );
}
