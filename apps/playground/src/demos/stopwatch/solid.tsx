/** @jsxImportSource solid-js */
import { createSignal, For } from 'solid-js';
import { createStopwatch } from 'tickover/solid';
import { group } from '../../group';
import { addLap, type Lap, tenths } from './laps';

export default function Stopwatch() {
  const [laps, setLaps] = createSignal<Lap[]>([]);
  const watch = createStopwatch({
    every: 100,
    autoStart: false,
    group,
    label: 'Stopwatch (Solid)',
  });
  const running = () => watch.status === 'running';
  const toggle = () => (running() ? watch.pause() : watch.start());
  const lap = () => setLaps(addLap(laps(), watch.elapsed()));
  const reset = () => {
    watch.stop();
    setLaps([]);
  };

  return (
    <>
      <p class="readout" role="timer">
        {tenths(watch.elapsed())}
      </p>
      <div class="buttons">
        <button class="primary" onClick={toggle}>
          {running() ? 'Pause' : 'Start'}
        </button>
        <button disabled={!running()} onClick={lap}>
          Lap
        </button>
        <button onClick={reset}>Reset</button>
      </div>
      <ol class="laps" reversed>
        <For each={laps()}>{({ took }) => <li>{tenths(took)}</li>}</For>
      </ol>
    </>
  );
}
