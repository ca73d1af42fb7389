import type { About } from '../../shell/catalog';

export default {
  order: 12,
  name: 'Stopwatch',
  title: 'A stopwatch with laps',
  summary:
    'It shows tenths of a second, while a lap or a pause keeps the time to the millisecond.',
  doc: 'docs/stopwatch.md',
} satisfies About;
