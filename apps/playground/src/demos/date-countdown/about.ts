import type { About } from '../../shell/catalog';

export default {
  order: 7,
  name: 'Date',
  title: 'Count down to a date',
  summary:
    'This one follows the wall clock, so it is right within a second of your machine waking from sleep. An empty or half-typed date is null, which switches it off.',
  moreSources: ['date.ts'],
} satisfies About;
