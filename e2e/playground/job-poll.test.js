import { expect, test } from 'vitest';
import {
  button,
  eventually,
  FRAMEWORKS,
  numberIn,
  pane,
  secondsOf,
  setUpVisits,
  textOf,
} from './visitor.js';

const visit = setUpVisits();

/** The page's clock stands still, so a request takes no time on it however slow the server is. */
async function open({ latency, failureRate }) {
  const page = await visit('#job-poll', { stillClock: true });
  await page.getByRole('slider', { name: 'Latency' }).fill(String(latency));
  await page.getByRole('slider', { name: 'Failure rate' }).fill(String(failureRate));
  await page.evaluate(() => {
    const { fetch } = window;
    window.requests = 0;
    window.fetch = (...call) => (window.requests++, fetch(...call));
  });
  const panes = FRAMEWORKS.map((name) => pane(page, name));
  return {
    page,
    panes,
    start: () => button(page, 'Start a job').click(),
    requests: () => page.evaluate(() => window.requests),
    async bothSay(text) {
      for (const half of panes) await eventually(textOf(half.locator('.hint'))).toBe(text);
    },
  };
}

test('failures double the wait up to its limit, which the timeline shows', async () => {
  const { page, panes, start, bothSay } = await open({ latency: 0, failureRate: 100 });
  await start();
  for (const [index, ms] of [1000, 2000, 4000, 4000].entries()) {
    await bothSay(`${index + 1} failed in a row`);
    await page.clock.runFor(ms);
  }
  await bothSay('5 failed in a row');
  await page.clock.runFor(500);
  for (const half of panes) {
    expect(await secondsOf(half.locator('.failure + .wait'))).toEqual([1, 2, 4, 4]);
  }
});

test('requests to a slow server never overlap, and polling ends with the job', async () => {
  const { page, panes, start, requests, bothSay } = await open({ latency: 0, failureRate: 0 });
  const held = [];
  await page.route(/api\/job/, (route) => held.push(route));
  await start();
  await bothSay('Waiting for the first answer');
  // Just short of the timeout.
  await page.clock.runFor(2900);
  expect(await requests()).toBe(2);

  await eventually(() => held.length).toBe(2);
  for (const route of held) await route.fulfill({ json: { percent: 100 } });
  await bothSay('Done, so polling has ended');
  for (const half of panes) expect(await numberIn(half.locator('.readout'))).toBe(100);
  await page.clock.runFor(5000);
  expect(await requests()).toBe(2);
});

test('both panes get the same failures', async () => {
  const { panes, start } = await open({ latency: 0, failureRate: 50 });
  // Eight jobs, since one could be lucky.
  for (let job = 0; job < 8; job++) {
    await start();
    const read = () => Promise.all(panes.map((half) => half.locator('.hint').textContent()));
    await eventually(read).not.toContain('Waiting for the first answer');
    const [react, solid] = await read();
    expect(solid).toBe(react);
  }
});

test('Cancel ends the polling and clears the result, and another job can follow', async () => {
  const { page, panes, start, requests, bothSay } = await open({ latency: 250, failureRate: 0 });
  const percents = () => Promise.all(panes.map((half) => numberIn(half.locator('.readout'))));
  await start();
  await bothSay('Asking again in 0.5 s');
  expect(await percents()).not.toContain(0);

  await button(page, 'Cancel').click();
  await bothSay('No job is running');
  expect(await percents()).toEqual([0, 0]);
  await page.clock.runFor(5000);
  expect(await requests()).toBe(2);

  await start();
  await bothSay('Asking again in 0.5 s');
});
