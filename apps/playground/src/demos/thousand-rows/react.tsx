import { useEffect, useState } from 'react';
import { useIntervalCounter } from 'tickover/react';
import { Row } from './row.react';

export function TickoverRow() {
  const ticks = useIntervalCounter(1000);
  return <Row ticks={ticks} />;
}

export function NativeRow() {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    const id = setInterval(() => setTicks((n) => n + 1), 1000);
    return () => clearInterval(id);
  }, []);
  return <Row ticks={ticks} />;
}
