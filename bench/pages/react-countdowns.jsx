import { counters } from './counters.js';
import { useCountDown } from 'ahooks';
import Countdown from 'react-countdown';
import { useCountdown } from 'tickover/react';
import { show } from './react-root.jsx';

const shown = [];

/** What every contender draws. Only a new number counts as a tick, so a spare render earns nothing. */
function draw(index, remaining) {
  const seconds = Math.ceil(remaining / 1000);
  if (seconds !== shown[index]) counters.ticks++;
  shown[index] = seconds;
  return <div>{seconds}</div>;
}

const ROWS = {
  tickover: function Row({ index, firstEnd }) {
    return draw(index, useCountdown({ until: firstEnd + index }).remaining);
  },
  ahooks: function Row({ index, firstEnd }) {
    const [remaining] = useCountDown({ targetDate: firstEnd + index });
    return draw(index, remaining);
  },
  'react-countdown': ({ index, firstEnd }) => (
    <Countdown date={firstEnd + index} renderer={({ total }) => draw(index, total)} />
  ),
};

globalThis.start = ({ contender, rows }) =>
  show(ROWS[contender], rows, { firstEnd: Date.now() + 600_000 });
