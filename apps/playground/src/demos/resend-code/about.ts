import type { About } from '../../shell/catalog';

export default {
  order: 9,
  name: 'Resend',
  title: 'Resend a code, but not yet',
  summary:
    'The time left is computed from the clock, never by counting ticks, so it skips no number and is right when you come back from another tab.',
  doc: 'docs/countdown.md',
} satisfies About;
