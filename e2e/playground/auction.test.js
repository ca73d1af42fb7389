import { test } from 'vitest';
import { button, eventually, FRAMEWORKS, pane, setUpVisits } from './visitor.js';

const visit = setUpVisits();

test.each(FRAMEWORKS)('%s: a wrong clock sells only the lot that trusts it', async (framework) => {
  const page = await visit('#auction', { stillClock: true });
  const lots = () => pane(page, framework).locator('.well').allTextContents();
  await eventually(lots).toEqual(['--:--Bid $130', '02:00Bid $130']);
  await page.clock.runFor(1500);
  await eventually(lots).toEqual(['01:59Bid $130', '01:59Bid $130']);

  await button(page, 'Device is 3 minutes fast').click();
  await page.clock.runFor(7000);
  await eventually(lots).toEqual(['01:52Bid $130', '00:00Sold for $120']);

  await button(page, 'Device is 3 minutes fast').click();
  await page.clock.runFor(1000);
  await button(page, 'New auction').click();
  await page.clock.runFor(1500);
  await eventually(lots).toEqual(['01:59Bid $130', '01:59Bid $130']);
});
