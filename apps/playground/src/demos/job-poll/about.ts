import type { About } from '../../shell/catalog';

export default {
  order: 6,
  name: 'Polling',
  title: 'Poll a job, and back off when it fails',
  summary:
    'These are real requests to the dev server. They never overlap, however slow it is, and one that takes three seconds has failed. Each failure doubles the wait, up to four seconds, and polling ends with the job.',
  doc: 'docs/polling.md',
} satisfies About;
