import type { About } from '../../shell/catalog';

export default {
  order: 2,
  name: 'Toast',
  title: 'A toast that waits while you read',
  summary:
    'Point at the toast, or tab to its button. The timeout and its bar pause, and go on from the same place when you leave.',
  doc: 'docs/recipes.md#a-toast-that-pauses-on-hover-and-focus',
} satisfies About;
