import { useImperativeHandle, useState } from 'react';
import { useInterval, useTimerState } from 'tickover/react';
import { group } from '../../group';
import type { LaneProps } from './lane-props';

export default function Lane({ delay, ref }: LaneProps) {
  const [ticks, setTicks] = useState(0);
  const timer = useInterval(() => setTicks((n) => n + 1), delay, {
    group,
    label: 'Carry-over (React)',
  });
  const { status } = useTimerState(timer);
  useImperativeHandle(ref, () => timer, [timer]);

  return (
    <tick-lane ticks={ticks} status={status} progress={timer.progress} />
  );
}
