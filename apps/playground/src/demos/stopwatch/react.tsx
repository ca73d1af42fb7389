import { useState } from 'react';
import { formatClock, splitTime } from 'tickover';
import { useStopwatch } from 'tickover/react';

function format(ms: number, decimals: number) {
  const fraction = String(splitTime(ms).milliseconds).padStart(3, '0');
  return `${formatClock(ms)}.${fraction.slice(0, decimals)}`;
}

export default function Stopwatch() {
  const [laps, setLaps] = useState<number[]>([]);
  const watch = useStopwatch({ every: 100, autoStart: false });
  const running = watch.status === 'running';
  const toggle = running ? watch.pause : watch.start;
  const lapStart = laps.reduce((sum, took) => sum + took, 0);
  const lap = () => setLaps([watch.exact() - lapStart, ...laps]);
  const reset = () => {
    watch.stop();
    setLaps([]);
  };

  return (
    <>
      <p className="readout" role="timer">
        {format(watch.elapsed, 1)}
      </p>
      <div className="buttons">
        <button className="primary" onClick={toggle}>
          {running ? 'Pause' : 'Start'}
        </button>
        <button disabled={!running} onClick={lap}>
          Lap
        </button>
        <button onClick={reset}>Reset</button>
      </div>
      <ol className="laps" reversed>
        {laps.map((took, i) => (
          <li key={laps.length - i}>{format(took, 3)}</li>
        ))}
      </ol>
    </>
  );
}
