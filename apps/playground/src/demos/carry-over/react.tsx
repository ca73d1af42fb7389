import { useState } from 'react';
import {
  type Delay,
  useInterval,
  useTimerAnimation,
} from 'tickover/react';

const BAR = {
  height: 12,
  background: 'currentColor',
  transformOrigin: 'left',
};

// A new number keeps progress, false pauses, and null switches off.
export function Ticker({ delay }: { delay: Delay }) {
  const [ticks, setTicks] = useState(0);
  const timer = useInterval(() => setTicks((n) => n + 1), delay);
  const fill = useTimerAnimation(timer, { scale: ['0 1', '1 1'] });

  return (
    <div className="ticker">
      <div className="bar">
        <div ref={fill} style={BAR} />
      </div>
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
