import { expect, test } from 'vitest';
import { button, eventually, FRAMEWORKS, numberIn, pane, setUpVisits, textOf } from './visitor.js';

const visit = setUpVisits();

async function startJob({ latency, failureRate }) {
  const page = await visit('job-poll');
  const demo = page.locator('#job-poll');
  await demo.getByRole('slider', { name: 'Latency' }).fill(String(latency));
  await demo.getByRole('slider', { name: 'Failure rate' }).fill(String(failureRate));
  await button(demo, 'Start a job').click();
  return { page, demo, panes: FRAMEWORKS.map((name) => pane(page, 'job-poll', name)) };
}

test('failures double the wait up to its limit, and the job still gets done', async () => {
  const { page, demo, panes } = await startJob({ latency: 0, failureRate: 100 });

  await Promise.all(
    panes.map(async (half) => {
      const waits = new Set();
      await eventually(async () => {
        const drawn = await half
          .locator('.failure + .wait')
          .evaluateAll((marks) => marks.map((mark) => mark.dataset.seconds));
        drawn.forEach((seconds) => waits.add(Number(seconds)));
        return Math.max(...waits);
      }).toBeGreaterThanOrEqual(4);
      expect(Math.min(...waits)).toBeGreaterThanOrEqual(1);
      await eventually(textOf(half.locator('.hint'))).toMatch(/^\d+ failed in a row: waiting 4 s$/);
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
    const marks = await half.locator('request-timeline').evaluate((timeline) => timeline.log.marks);
    const requests = marks.filter(({ kind }) => kind !== 'wait');
    requests.slice(1).forEach(({ start }, index) => {
      expect(start - requests[index].end).toBeGreaterThan(490);
      expect(requests[index].end - requests[index].start).toBeGreaterThan(990);
    });
  }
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
