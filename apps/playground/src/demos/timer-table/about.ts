import type { About } from '../../shell/catalog';

export default {
  order: 8,
  name: 'Timer table',
  title: 'The timers of this page',
  summary:
    'The demos above put their timers in one group, which lists those that are running or paused. Start a stopwatch or a job and it appears here.',
  moreSources: ['rows.ts'],
} satisfies About;
