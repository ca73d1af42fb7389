import type { About } from '../../shell/catalog';

export default {
  order: 4,
  name: 'Debounce',
  title: 'Debounce and throttle, on one timeline',
  summary:
    'Type, and watch when each value changes. The debounced one waits until you stop. The throttled one keeps up at a steady pace, and also ends on your last key.',
  doc: 'docs/debounce.md',
} satisfies About;
