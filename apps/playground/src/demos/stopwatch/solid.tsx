/** @jsxImportSource solid-js */
import { createSignal, For } from 'solid-js';
import { formatClock, splitTime } from 'tickover';
import { createStopwatch } from 'tickover/solid';

function format(ms: number, decimals: number) {
  const fraction = String(splitTime(ms).milliseconds).padStart(3, '0');
  return `${formatClock(ms)}.${fraction.slice(0, decimals)}`;
}

export default function Stopwatch() {
  const [laps, setLaps] = createSignal<number[]>([]);
  const watch = createStopwatch({ every: 100, autoStart: false });
  const running = () => watch.status === 'running';
  const toggle = () => (running() ? watch.pause() : watch.start());
  const lapStart = () => laps().reduce((sum, took) => sum + took, 0);
  const lap = () => setLaps([watch.exact() - lapStart(), ...laps()]);
  const reset = () => {
    watch.stop();
    setLaps([]);
  };

  return (
    <>
      <p class="readout" role="timer">
        {format(watch.elapsed(), 1)}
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
        <For each={laps()}>{(took) => <li>{format(took, 3)}</li>}</For>
      </ol>
    </>
  );
}
