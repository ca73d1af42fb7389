import { describe, test } from 'vitest';
import { USES } from './uses.js';
import { FRAMEWORKS, pane, setUpVisits } from './visitor.js';

const visit = setUpVisits();

describe.each(FRAMEWORKS)('%s', (framework) => {
  for (const [demo, uses] of Object.entries(USES)) {
    test.each(Object.entries(uses))('%s', async (_, use) => {
      const page = await visit(`#${demo}`, { stillClock: true });
      await use(pane(page, framework));
    });
  }
});
