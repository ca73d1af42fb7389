import type { About } from '../../shell/catalog';

export default {
  order: 14,
  name: '1,000 rows',
  title: 'A thousand timers, a handful of updates',
  summary:
    'Each square is a React row with its own one-second interval. Native timers fire one by one, and React updates the page (commits) again and again. Those of Tickover fire together.',
  doc: 'docs/performance.md',
} satisfies About;
