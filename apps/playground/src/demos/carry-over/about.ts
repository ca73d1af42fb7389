import type { About } from '../../shell/catalog';

export default {
  order: 1,
  name: 'Carry-over',
  title: 'Change the delay, keep the progress',
  summary:
    'Keep the slider moving. Tickover carries the elapsed part of each period over to the new delay, and goes on ticking. The usual hook starts over on every change, and starves.',
  doc: 'docs/delays.md#carry-over',
} satisfies About;
