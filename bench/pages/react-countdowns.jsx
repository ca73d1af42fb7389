import { counters } from './counters.js';
import { useCountDown } from 'ahooks';
import Countdown from 'react-countdown';
import { pageHidden } from 'tickover';
import { useCountdown, useOffscreen } from 'tickover/react';
import { container, show } from './react-root.jsx';

const QUIET = 'tickover, quiet out of view';

const shown = [];
/** How many rows, from the first, have to tick. */
let dueRows = Infinity;

/** What every contender draws. Only a new number counts as a tick, so a spare render earns nothing. */
function draw(index, remaining, ref) {
  const seconds = Math.ceil(remaining / 1000);
  if (index < dueRows && seconds !== shown[index]) counters.ticks++;
  shown[index] = seconds;
  return <div ref={ref}>{seconds}</div>;
}

const ROWS = {
  tickover: function Row({ index, firstEnd }) {
    return draw(index, useCountdown({ until: firstEnd + index }).remaining);
  },
  [QUIET]: function Row({ index, firstEnd }) {
    const [ref, offscreen] = useOffscreen();
    const { remaining } = useCountdown(
      { until: firstEnd + index },
      { quietWhen: [offscreen, pageHidden] },
    );
    return draw(index, remaining, ref);
  },
  ahooks: function Row({ index, firstEnd }) {
    const [remaining] = useCountDown({ targetDate: firstEnd + index });
    return draw(index, remaining);
  },
  'react-countdown': ({ index, firstEnd }) => (
    <Countdown date={firstEnd + index} renderer={({ total }) => draw(index, total)} />
  ),
};

const isOnScreen = (row) => row.getBoundingClientRect().top < innerHeight;

globalThis.start = ({ contender, rows }) => {
  show(ROWS[contender], rows, { firstEnd: Date.now() + 600_000 });
  // Quiet rows have delivered a round once every row on screen has ticked.
  dueRows = contender === QUIET ? [...container.children].filter(isOnScreen).length : rows;
  return { dueRows };
};
