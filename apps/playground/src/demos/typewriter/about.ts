import type { About } from '../../shell/catalog';

export default {
  order: 4,
  name: 'Typewriter',
  title: 'Type to a list of delays',
  summary:
    'A loop can take a list as its schedule. This one has a wait for each character, drawn as a bar: short within a word, and long after punctuation.',
  moreSources: ['script.ts'],
} satisfies About;
