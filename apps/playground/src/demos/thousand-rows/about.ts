import type { About } from '../../shell/catalog';

export default {
  order: 9,
  name: '1,000 rows',
  title: 'A thousand timers, a handful of commits',
  summary:
    'Each square is a React row with its own one-second interval. Native timers fire in a thousand tasks, and React commits again and again. With Tickover they share a wake-up.',
  moreSources: ['row.react.tsx'],
} satisfies About;
