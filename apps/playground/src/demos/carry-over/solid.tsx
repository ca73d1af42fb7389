/** @jsxImportSource solid-js */
import { createSignal } from 'solid-js';
import { createInterval, type Delay } from 'tickover/solid';

// A new number carries over, false pauses, and null switches off.
export function Ticker(props: { delay: Delay }) {
  const [ticks, setTicks] = createSignal(0);
  const tick = () => setTicks((n) => n + 1);
  const timer = createInterval(tick, () => props.delay);

  return (
    <div class="ticker">
      <b>Ticks: {ticks()}</b>
      <button onClick={timer.restart}>Restart</button>
    </div>
  );
}

export default function App() {
  const [delay, setDelay] = createSignal(800);
  return (
    <>
      <input
        type="range"
        aria-label="Delay"
        min={200}
        max={2000}
        value={delay()}
        onInput={(event) => setDelay(event.currentTarget.valueAsNumber)}
      />
      <Ticker delay={delay()} />
    </>
  );
}
