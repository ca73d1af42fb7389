import type { About } from '../../shell/catalog';

export default {
  order: 7,
  name: 'Time ago',
  title: 'Comment dates that stay right',
  summary:
    'A label renders only when its text changes, and “yesterday” begins at midnight, in any language. Jump the clock, as a laptop does when it wakes, and every label is right again within a second.',
  doc: 'docs/time-ago.md#yesterday',
} satisfies About;
