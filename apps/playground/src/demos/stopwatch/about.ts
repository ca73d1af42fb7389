import type { About } from '../../shell/catalog';

export default {
  order: 6,
  name: 'Stopwatch',
  title: 'A stopwatch with laps',
  summary:
    'It shows tenths of a second, and a pause keeps the time to the millisecond.',
  moreSources: ['laps.ts'],
} satisfies About;
