/** @jsxImportSource solid-js */
import { createSignal, For } from 'solid-js';
import { formatClock, splitTime } from 'tickover';
import { createStopwatch } from 'tickover/solid';

const tenths = (ms: number) =>
  `${formatClock(ms)}.${splitTime(ms).milliseconds / 100}`;

export default function Stopwatch() {
  const [laps, setLaps] = createSignal<number[]>([]);
  const watch = createStopwatch({ every: 100, autoStart: false });
  const running = () => watch.status === 'running';
  const toggle = () => (running() ? watch.pause() : watch.start());
  const lapStart = () => laps().reduce((sum, took) => sum + took, 0);
  const lap = () => setLaps([watch.elapsed() - lapStart(), ...laps()]);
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
        <For each={laps()}>{(took) => <li>{tenths(took)}</li>}</For>
      </ol>
    </>
  );
}
