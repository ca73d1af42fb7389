import './counters.js';
import { offerPass } from './passes.js';
import { HOOKS } from './react-lifecycle-hooks.js';
import { show } from './react-root.jsx';

/** So long that nothing ticks. */
const delay = 600_000;

globalThis.start = ({ contender, hook, work, rows }) => {
  const useContender = HOOKS[hook][contender];
  function Row(props) {
    useContender(props);
    return null;
  }

  const showRows = (count) => show(Row, count, { delay });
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
