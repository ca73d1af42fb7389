import type { About } from '../../shell/catalog';

export default {
  order: 5,
  name: 'Autosave',
  title: 'Autosave that ends with the newest text',
  summary:
    'Write in either editor, switch notes, and make the server slow, fail or refuse. Text is saved to its own note when you pause, and every three seconds if you never do. "Saved" shows only when the server has the newest text of both notes.',
  doc: 'docs/autosave.md',
} satisfies About;
