// The counters must be there before React DOM loads.
import './counters.js';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export const container = document.body.appendChild(document.createElement('div'));
const root = createRoot(container);

const List = ({ children }) => children;

/** Renders `count` rows, each with its `index` and `props`, and flushes their effects. */
export function show(Row, count, props, Parent = List) {
  const rows = Array.from({ length: count }, (_, key) => <Row key={key} index={key} {...props} />);
  // Added one by one, rows that render nothing would take React itself quadratic time to place.
  flushSync(() => root.render(count ? <Parent>{rows}</Parent> : null));
}
