import { describe, test } from 'vitest';
import { USES } from './uses.js';
import { FRAMEWORKS, pane, setUpVisits } from './visitor.js';

/** The other demos put their listings among instruments, and have tests of their own. */
const IN_TWO_PANES = [
  'toast',
  'stories',
  'idle',
  'typewriter',
  'resend-code',
  'stopwatch',
  'date-countdown',
  'group',
];

const visit = setUpVisits();

describe.each(FRAMEWORKS)('%s', (framework) => {
  for (const demo of IN_TWO_PANES) {
    test.each(Object.entries(USES[demo]))('%s', async (_, use) => {
      const page = await visit(`#${demo}`, { stillClock: true });
      await use(pane(page, framework));
    });
  }
});
