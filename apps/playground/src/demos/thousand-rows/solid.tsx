/** @jsxImportSource solid-js */
import { type Component, createSignal, onCleanup } from 'solid-js';
import { pageHidden } from 'tickover';
import {
  createIntervalCounter,
  createOffscreen,
  createStopwatch,
} from 'tickover/solid';

const PANE = {
  display: 'grid',
  grid: 'auto-flow 24px / repeat(5, 1fr)',
  gap: '2px',
  height: '240px',
  overflow: 'auto',
  'text-align': 'center',
} as const;

const shade = (ticks: number) => ({
  background: `rgb(110 150 190 / ${ticks % 2 ? 0.55 : 0.35})`,
});

export function TickoverRow() {
  const ticks = createIntervalCounter(1000);
  return <i style={shade(ticks())}>{ticks()}</i>;
}

export function QuietRow() {
  const [ref, offscreen] = createOffscreen();
  const { elapsed } = createStopwatch({
    quietWhen: [offscreen, pageHidden],
  });
  const ticks = () => elapsed() / 1000;
  return (
    <i ref={ref} style={shade(ticks())}>
      {ticks()}
    </i>
  );
}

export function NativeRow() {
  const [ticks, setTicks] = createSignal(0);
  const id = setInterval(() => setTicks((n) => n + 1), 1000);
  onCleanup(() => clearInterval(id));
  return <i style={shade(ticks())}>{ticks()}</i>;
}

export function Rows(props: { Row: Component }) {
  const rowsOf = (Row: Component) =>
    Array.from({ length: 1000 }, () => <Row />);
  return (
    <div class="rows" style={PANE} tabindex={0}>
      {rowsOf(props.Row)}
    </div>
  );
}

export default function App() {
  const [native, setNative] = createSignal(false);
  const [quiet, setQuiet] = createSignal(false);
  return (
    <>
      <button onClick={() => setNative(!native())}>
        Switch to {native() ? 'Tickover' : 'native timers'}
      </button>
      <label>
        <input
          type="checkbox"
          disabled={native()}
          onChange={(event) => setQuiet(event.target.checked)}
        />
        Quiet rows
      </label>
      <Rows
        Row={native() ? NativeRow : quiet() ? QuietRow : TickoverRow}
      />
    </>
  );
}
