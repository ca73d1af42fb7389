import type { About } from '../../shell/catalog';

export default {
  order: 15,
  name: '1,000 rows',
  title: 'A thousand timers, a handful of updates',
  summary:
    'Each cell is a row with its own one-second timer. Native timers fire one by one, and React updates the page again and again. Those of Tickover fire together. Quiet rows do not update out of view, yet are right when you scroll to them.',
  doc: 'docs/performance.md',
} satisfies About;
