import { counters } from './counters.js';
import { memo, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { INTERVALS, nowHook } from './react-contenders.js';

const root = createRoot(document.body.appendChild(document.createElement('div')));

const ROWS = {
  empty: (useInterval) =>
    function Empty({ delay }) {
      useInterval(() => void counters.ticks++, delay);
      return null;
    },
  state: (useInterval, options) =>
    function Counter({ delay }) {
      const [count, setCount] = useState(0);
      useInterval(
        () => {
          counters.ticks++;
          setCount((before) => before + 1);
        },
        delay,
        options,
      );
      return <div>{count}</div>;
    },
  now(_useInterval, _options, useNow) {
    return function Clock() {
      // It renders only for a new time.
      counters.ticks++;
      return <div>{useNow()}</div>;
    };
  },
};

function show(Row, count, props) {
  const rows = Array.from({ length: count }, (_, key) => <Row key={key} {...props} />);
  // This also flushes the effects.
  flushSync(() => root.render(rows));
}

globalThis.startTicking = async ({ contender, row, rows, delay, options, mountOver }) => {
  const Row = memo(ROWS[row](INTERVALS[contender], options, nowHook(contender)));
  const began = performance.now();
  for (let mounted = 0; mounted < rows; await new Promise((next) => setTimeout(next, 0))) {
    const share = mountOver ? (performance.now() - began) / mountOver : 1;
    mounted = Math.min(rows, Math.ceil(share * rows));
    show(Row, mounted, { delay });
  }
};

/** Returns one pass of the work. The delays are so long that nothing ticks. */
globalThis.prepareWork = ({ contender, work, rows }) => {
  const Row = ROWS.empty(INTERVALS[contender]);
  const delay = 600_000;
  let pass = 0;
  if (work !== 'mount') show(Row, rows, { delay });
  globalThis.pass = {
    mount: () => [rows, 0].forEach((count) => show(Row, count, { delay })),
    render: () => show(Row, rows, { delay }),
    change: () => show(Row, rows, { delay: delay + ++pass }),
  }[work];
};
