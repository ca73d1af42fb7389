import { useEffect, useRef, useState } from 'react';

const FILL = { width: ['0%', '100%'] };
const BAR = { width: 0, height: 12, background: 'currentColor' };

export default function Ticker({
  delay = 800,
}: {
  delay?: number | null;
}) {
  const [ticks, setTicks] = useState(0);
  const [restarts, setRestarts] = useState(0);
  const bar = useRef<HTMLDivElement>(null);

  // Each new delay clears the interval, and the time waited with it.
  useEffect(() => {
    if (delay === null) return;
    const id = setInterval(() => setTicks((n) => n + 1), delay);
    const timing = { duration: delay, iterations: Infinity };
    const animation = bar.current?.animate(FILL, timing);
    return () => {
      clearInterval(id);
      animation?.cancel();
    };
  }, [delay, restarts]);

  return (
    <div className="ticker">
      <div className="bar">
        <div ref={bar} style={BAR} />
      </div>
      <b>Ticks: {ticks}</b>
      <button onClick={() => setRestarts(restarts + 1)}>Restart</button>
    </div>
  );
}
