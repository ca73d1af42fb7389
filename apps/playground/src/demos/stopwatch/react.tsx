import { useState } from 'react';
import { useStopwatch } from 'tickover/react';
import { group } from '../../group';
import { addLap, type Lap, tenths } from './laps';

export default function Stopwatch() {
  const [laps, setLaps] = useState<Lap[]>([]);
  const watch = useStopwatch({
    every: 100,
    autoStart: false,
    group,
    label: 'Stopwatch (React)',
  });
  const running = watch.status === 'running';
  const toggle = running ? watch.pause : watch.start;
  const lap = () => setLaps(addLap(laps, watch.elapsed));
  const reset = () => {
    watch.stop();
    setLaps([]);
  };

  return (
    <>
      <p className="readout" role="timer">
        {tenths(watch.elapsed)}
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
        {laps.map(({ took }, i) => (
          <li key={laps.length - i}>{tenths(took)}</li>
        ))}
      </ol>
    </>
  );
}
