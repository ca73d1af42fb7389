import type { About } from '../../shell/catalog';

export default {
  order: 1,
  name: 'New delay',
  title: 'Change the delay, keep the progress',
  summary:
    'Keep the slider moving. A Tickover timer that is half done stays half done at its new delay, so it goes on ticking. The usual hook starts over on every change, and never fires.',
  doc: 'docs/delays.md#changing-a-delay',
} satisfies About;
