import { counters } from './counters.js';
import { memo, useState } from 'react';
import { INTERVALS, nowHook } from './react-contenders.js';
import { show } from './react-root.jsx';

const ROWS = {
  empty: (useInterval) =>
    function Empty({ delay }) {
      useInterval(() => void counters.ticks++, delay);
      return null;
    },
  state: (useInterval) =>
    function Counter({ delay }) {
      const [count, setCount] = useState(0);
      useInterval(() => {
        counters.ticks++;
        setCount((before) => before + 1);
      }, delay);
      return <div>{count}</div>;
    },
  now(_useInterval, useNow) {
    const shown = [];
    return function Clock({ index }) {
      const now = useNow();
      if (now !== shown[index]) counters.ticks++;
      shown[index] = now;
      return <div>{now}</div>;
    };
  },
};

globalThis.start = async ({ contender, row, rows, delay, mountOver }) => {
  const Row = memo(ROWS[row](INTERVALS[contender], nowHook(contender)));
  const began = performance.now();
  for (let mounted = 0; mounted < rows; await new Promise((next) => setTimeout(next, 0))) {
    const share = mountOver ? (performance.now() - began) / mountOver : 1;
    mounted = Math.min(rows, Math.ceil(share * rows));
    show(Row, mounted, { delay });
  }
};
