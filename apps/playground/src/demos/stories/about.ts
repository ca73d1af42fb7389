import type { About } from '../../shell/catalog';

export default {
  order: 3,
  name: 'Stories',
  title: 'Stories that wait while you hold them',
  summary:
    'Press and hold a story to pause it, or change the speed halfway. The bar follows its timer, and the browser draws it with no render.',
  doc: 'docs/progress.md',
} satisfies About;
