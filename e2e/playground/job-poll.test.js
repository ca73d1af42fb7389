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

async function startJob({ latency, failureRate }) {
  const page = await visit('#job-poll');
  const demo = page.locator('.demo');
  await demo.getByRole('slider', { name: 'Latency' }).fill(String(latency));
  await demo.getByRole('slider', { name: 'Failure rate' }).fill(String(failureRate));
  await button(demo, 'Start a job').click();
  return { page, demo, panes: FRAMEWORKS.map((name) => pane(page, name)) };
}

test('failures double the wait up to its limit, and the job still gets done', async () => {
  const { page, demo, panes } = await startJob({ latency: 0, failureRate: 100 });

  await Promise.all(
    panes.map(async (half) => {
      const waits = new Set();
      await eventually(async () => {
        for (const seconds of await secondsOf(half.locator('.failure + .wait'))) waits.add(seconds);
        return Math.max(...waits);
      }).toBeGreaterThanOrEqual(4);
      expect(Math.min(...waits)).toBeGreaterThanOrEqual(1);
      await eventually(textOf(half.locator('.hint'))).toMatch(/^\d+ failed in a row$/);
      expect(await numberIn(half.locator('.readout'))).toBe(0);
    }),
  );

  await demo.getByRole('slider', { name: 'Failure rate' }).press('Home');
  for (const half of panes) {
    await eventually(textOf(half.locator('.hint'))).toBe('Done, so polling has ended');
    expect(await numberIn(half.locator('.readout'))).toBe(100);
  }
  await expect(page.waitForRequest(/api\/job/, { timeout: 1500 })).rejects.toThrow('Timeout');
});

test('requests to a slow server never overlap', async () => {
  const { panes } = await startJob({ latency: 1000, failureRate: 0 });
  for (const half of panes) {
    await eventually(() => half.locator('.success').count()).toBeGreaterThanOrEqual(2);
    expect(Math.min(...(await secondsOf(half.locator('.success'))))).toBeGreaterThanOrEqual(1);
    expect(Math.min(...(await secondsOf(half.locator('.wait'))))).toBeGreaterThanOrEqual(0.5);
  }
});

test('both panes get the same failures', async () => {
  const page = await visit('#job-poll', { stillClock: true });
  await page.getByRole('slider', { name: 'Latency' }).press('Home');
  await page.getByRole('slider', { name: 'Failure rate' }).fill('50');
  const outcomes = (name) =>
    pane(page, name)
      .locator('.success, .failure')
      .evaluateAll((marks) => marks.map((mark) => mark.className));

  // Eight jobs, since one could be lucky.
  for (let job = 1; job <= 8; job++) {
    await button(page, 'Start a job').click();
    await eventually(async () => {
      await page.clock.runFor(16);
      const both = await Promise.all(FRAMEWORKS.map(outcomes));
      return Math.min(...both.map((all) => all.length));
    }).toBeGreaterThanOrEqual(job);
  }
  expect((await outcomes('Solid')).slice(0, 8)).toEqual((await outcomes('React')).slice(0, 8));
});

test('Cancel ends the polling and clears the result, and another job can follow', async () => {
  const { page, demo, panes } = await startJob({ latency: 500, failureRate: 0 });
  const percent = (half) => () => numberIn(half.locator('.readout'));
  for (const half of panes) await eventually(percent(half)).toBeGreaterThan(0);

  await button(demo, 'Cancel').click();
  for (const half of panes) {
    await eventually(textOf(half.locator('.hint'))).toBe('No job is running');
    expect(await percent(half)()).toBe(0);
  }
  await expect(page.waitForRequest(/api\/job/, { timeout: 2000 })).rejects.toThrow('Timeout');

  await button(demo, 'Start a job').click();
  for (const half of panes) await eventually(percent(half)).toBeGreaterThan(0);
});
