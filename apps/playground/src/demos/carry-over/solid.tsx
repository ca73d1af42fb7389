/** @jsxImportSource solid-js */
import { createSignal } from 'solid-js';
import {
  createInterval,
  createTimerAnimation,
  type Delay,
} from 'tickover/solid';

const BAR = {
  height: '12px',
  background: 'currentColor',
  'transform-origin': 'left',
};

// A new number keeps progress, false pauses, and null switches off.
export function Ticker(props: { delay: Delay }) {
  const [ticks, setTicks] = createSignal(0);
  const tick = () => setTicks((n) => n + 1);
  const timer = createInterval(tick, () => props.delay);
  const fill = createTimerAnimation(timer, { scale: ['0 1', '1 1'] });

  return (
    <div class="ticker">
      <div class="bar">
        <div ref={fill} style={BAR} />
      </div>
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
