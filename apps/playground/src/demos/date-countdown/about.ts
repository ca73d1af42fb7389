import type { About } from '../../shell/catalog';

export default {
  order: 10,
  name: 'Countdown',
  title: 'Count down to a date',
  summary:
    'This one follows the device’s clock, so it is right within a second of your machine waking from sleep. An empty, half-typed or impossible date becomes null, which switches it off.',
  doc: 'docs/countdown.md#counting-down-to-a-date',
} satisfies About;
