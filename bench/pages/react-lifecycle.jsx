import { counters } from './counters.js';
import { offerPass } from './passes.js';
import { INTERVALS } from './react-contenders.js';
import { show } from './react-root.jsx';

/** So long that nothing ticks. */
const delay = 600_000;

globalThis.start = ({ contender, work, rows }) => {
  const useInterval = INTERVALS[contender];
  function Row({ delay }) {
    useInterval(() => void counters.ticks++, delay);
    return null;
  }

  let changes = 0;
  const passes = {
    mount: () => [rows, 0].forEach((count) => show(Row, count, { delay })),
    render: () => show(Row, rows, { delay }),
    change: () => show(Row, rows, { delay: delay + ++changes }),
  };
  if (work !== 'mount') show(Row, rows, { delay });
  offerPass(passes[work]);
};
