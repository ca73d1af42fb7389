import { useEffect, useImperativeHandle, useRef, useState } from 'react';
import type { LaneProps } from './lane-props';

export default function UsualLane({ delay, ref }: LaneProps) {
  const [ticks, setTicks] = useState(0);
  const [restarts, setRestarts] = useState(0);
  const periodStart = useRef(0);

  // Each new delay clears the interval, and the time waited with it.
  useEffect(() => {
    if (!delay) return;
    periodStart.current = performance.now();
    const id = setInterval(() => {
      periodStart.current = performance.now();
      setTicks((n) => n + 1);
    }, delay);
    return () => clearInterval(id);
  }, [delay, restarts]);

  const restart = () => setRestarts((n) => n + 1);
  useImperativeHandle(ref, () => ({ restart }), []);

  const progress = () =>
    delay ? (performance.now() - periodStart.current) / delay : 0;
  return (
    <tick-lane
      ticks={ticks}
      status={delay ? 'running' : 'stopped'}
      progress={progress}
    />
  );
}
