import type { About } from '../../shell/catalog';

export default {
  order: 8,
  name: 'Idle',
  title: 'Warn an idle user, then sign out',
  summary:
    'Keep still for four seconds. Moving does not end the warning: only its button does. The panes share a channel, as two tabs would, so one press answers both. For a warning in a modal dialog, see the manual.',
  doc: 'docs/idle.md',
} satisfies About;
