import type { About } from '../../shell/catalog';

export default {
  order: 2,
  name: 'Toast',
  title: 'A toast that waits while you read',
  summary:
    'Point at the toast, or tab to its button. A delay of false pauses the timeout, which goes on from the same place when you leave.',
} satisfies About;
