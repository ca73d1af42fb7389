/** @jsxImportSource solid-js */
import { createSignal } from 'solid-js';
import { createInterval } from 'tickover/solid';
import { group } from '../../group';
import type { LaneProps } from './lane-props';

export default function Lane(props: LaneProps) {
  const [ticks, setTicks] = createSignal(0);
  const timer = createInterval(
    () => setTicks((n) => n + 1),
    () => props.delay,
    { group, label: 'Carry-over (Solid)' },
  );
  props.ref(timer);

  return (
    <tick-lane
      ticks={ticks()}
      status={timer.status}
      progress={timer.progress}
    />
  );
}
