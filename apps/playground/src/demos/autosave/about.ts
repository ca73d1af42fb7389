import type { About } from '../../shell/catalog';

export default {
  order: 5,
  name: 'Autosave',
  title: 'Autosave that ends with the newest text',
  summary:
    'Write in either editor, and make the server slow or have it fail. Requests never overlap, a failure is tried again, and "Saved" shows only when the server has your newest text.',
  doc: 'docs/autosave.md',
} satisfies About;
