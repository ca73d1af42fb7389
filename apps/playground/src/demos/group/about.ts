import type { About } from '../../shell/catalog';

export default {
  order: 14,
  name: 'Pause all',
  title: 'Pause a whole game at once',
  summary:
    'Intervals, countdowns and timeouts that start in a click handler all join one group. It lists them, pauses them together, and ends them with the round or the component.',
  doc: 'docs/groups.md',
} satisfies About;
