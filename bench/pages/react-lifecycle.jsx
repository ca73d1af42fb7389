import './counters.js';
import { serverClock } from 'tickover';
import { TimeProvider } from 'tickover/react';
import { offerPass } from './passes.js';
import { HOOKS } from './react-lifecycle-hooks.js';
import { show } from './react-root.jsx';

/** So long that nothing ticks. */
const delay = 600_000;

// It is never asked, since no row shows a date.
const clock = serverClock(Date.now);
const Provider = ({ children }) => (
  <TimeProvider clock={clock} locale="de">
    {children}
  </TimeProvider>
);

globalThis.start = ({ contender, hook, work, rows }) => {
  const [name, isProvided] = contender.split(', ');
  const useContender = HOOKS[hook][name];
  function Row(props) {
    useContender(props);
    return null;
  }

  const showRows = (count) => show(Row, count, { delay }, isProvided && Provider);
  let changes = 0;
  const passes = {
    mount: () => [rows, 0].forEach(showRows),
    render: () => showRows(rows),
    change: () => show(Row, rows, { delay: delay + ++changes }),
  };
  if (work !== 'mount') showRows(rows);
  offerPass(passes[work]);
  globalThis.showRows = showRows;
};
