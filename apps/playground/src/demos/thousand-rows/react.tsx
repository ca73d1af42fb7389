import { type ComponentType, useEffect, useState } from 'react';
import { pageHidden } from 'tickover';
import {
  useIntervalCounter,
  useOffscreen,
  useStopwatch,
} from 'tickover/react';

const PANE = {
  display: 'grid',
  grid: 'auto-flow 24px / repeat(5, 1fr)',
  gap: 2,
  height: 240,
  overflow: 'auto',
  textAlign: 'center',
} as const;

const shade = (ticks: number) => ({
  background: `rgb(110 150 190 / ${ticks % 2 ? 0.55 : 0.35})`,
});

export function TickoverRow() {
  const ticks = useIntervalCounter(1000);
  return <i style={shade(ticks)}>{ticks}</i>;
}

export function QuietRow() {
  const [ref, offscreen] = useOffscreen();
  const { elapsed } = useStopwatch({
    quietWhen: [offscreen, pageHidden],
  });
  const ticks = elapsed / 1000;
  return (
    <i ref={ref} style={shade(ticks)}>
      {ticks}
    </i>
  );
}

export function NativeRow() {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    const id = setInterval(() => setTicks((n) => n + 1), 1000);
    return () => clearInterval(id);
  }, []);
  return <i style={shade(ticks)}>{ticks}</i>;
}

export function Rows({ Row }: { Row: ComponentType }) {
  return (
    <div className="rows" style={PANE} tabIndex={0}>
      {Array.from({ length: 1000 }, (_, index) => (
        <Row key={index} />
      ))}
    </div>
  );
}

export default function App() {
  const [native, setNative] = useState(false);
  const [quiet, setQuiet] = useState(false);
  return (
    <>
      <button onClick={() => setNative(!native)}>
        Switch to {native ? 'Tickover' : 'native timers'}
      </button>
      <label>
        <input
          type="checkbox"
          disabled={native}
          onChange={(event) => setQuiet(event.target.checked)}
        />
        Quiet rows
      </label>
      <Rows Row={native ? NativeRow : quiet ? QuietRow : TickoverRow} />
    </>
  );
}
