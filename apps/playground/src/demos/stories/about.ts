import type { About } from '../../shell/catalog';

export default {
  order: 3,
  name: 'Stories',
  title: 'Stories that wait while you hold them',
  summary:
    'Press and hold a story to pause it, or tab to it and hold Space. Change the speed halfway, too. The bar follows its timer, and the browser draws it with no render.',
  doc: 'docs/progress.md',
} satisfies About;
