import { useEffect, useState } from 'react';
import { useIntervalCounter } from 'tickover/react';

function Square({ ticks }: { ticks: number }) {
  const opacity = ticks % 2 ? 0.55 : 0.35;
  return (
    <i style={{ aspectRatio: 1, background: 'currentColor', opacity }} />
  );
}

export function TickoverRow() {
  const ticks = useIntervalCounter(1000);
  return <Square ticks={ticks} />;
}

export function NativeRow() {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    const id = setInterval(() => setTicks((n) => n + 1), 1000);
    return () => clearInterval(id);
  }, []);
  return <Square ticks={ticks} />;
}

export default function App() {
  const [native, setNative] = useState(false);
  const Row = native ? NativeRow : TickoverRow;
  return (
    <>
      <button onClick={() => setNative(!native)}>
        Switch to {native ? 'Tickover' : 'native timers'}
      </button>
      <div
        style={{
          display: 'grid',
          grid: 'auto / repeat(50, 10px)',
          gap: 2,
        }}
      >
        {Array.from({ length: 1000 }, (_, index) => (
          <Row key={index} />
        ))}
      </div>
    </>
  );
}
