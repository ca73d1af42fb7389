import type { About } from '../../shell/catalog';

export default {
  order: 13,
  name: 'Typewriter',
  title: 'Type to a list of delays',
  summary:
    'A loop can take a list as its schedule. This one has a wait for each character, which the timeline shows: short within a word, and long after punctuation.',
  doc: 'docs/loop.md#schedules',
} satisfies About;
