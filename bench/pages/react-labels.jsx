import { counters } from './counters.js';
import TimeAgo from 'react-timeago';
import { useTimeAgo } from 'tickover/react';
import { summarise } from '../report/statistics.js';
import { container, show } from './react-root.jsx';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

/** A formatter that returns nothing leaves the text to the default one. */
const countRender = () => void counters.renders++;

/** `outgrownAt` is the age at which a text stops being right, by the contender's own rounding. */
const CONTENDERS = {
  tickover: {
    outgrownAt: (count, unit) => (count + 1) * unit,
    Label({ date }) {
      countRender();
      // The markup of react-timeago.
      const iso = new Date(date).toISOString();
      return (
        <time dateTime={iso} title={iso.slice(0, 16).replace('T', ' ')}>
          {useTimeAgo(date, { locale: 'en' })}
        </time>
      );
    },
  },
  'react-timeago': {
    outgrownAt: (count, unit) => (count === 60 ? HOUR : (count + 0.5) * unit) - 500,
    Label: ({ date }) => <TimeAgo date={date} formatter={countRender} />,
  },
};

/** Gives a list that gains an entry each time that a label's text is replaced. */
function recordChanges() {
  const replaced = [];
  counters.changes = 0;
  new MutationObserver((records) => {
    const at = Date.now();
    for (const { target, oldValue } of records) {
      replaced.push({ label: target.parentNode, text: oldValue, at });
    }
    counters.changes += records.length;
  }).observe(container, { subtree: true, characterDataOldValue: true });
  return replaced;
}

globalThis.start = ({ contender, rows }) => {
  const { Label, outgrownAt } = CONTENDERS[contender];
  const newest = Date.now() - MINUTE;
  const Row = ({ index }) => (
    <div>
      <Label date={newest - Math.round((index / rows) * (HOUR - MINUTE))} />
    </div>
  );
  show(Row, rows);
  const replaced = recordChanges();

  function staleness({ label, text, at }) {
    const [, count, unit] = /^(\d+) (minute|hour)s? ago$/.exec(text);
    const age = at - Date.parse(label.dateTime);
    return age - outgrownAt(Number(count), unit === 'hour' ? HOUR : MINUTE);
  }

  globalThis.report = () => {
    const at = Date.now();
    const labels = [...container.querySelectorAll('time')];
    const standing = labels.map((label) => staleness({ label, text: label.textContent, at }));
    const { median, max } = summarise(replaced.map(staleness));
    return { medianStale: median, mostStale: Math.max(max, ...standing) };
  };
};
