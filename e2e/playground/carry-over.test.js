import { expect, test } from 'vitest';
import {
  button,
  eventually,
  fillOf,
  FRAMEWORKS,
  numberIn,
  pane,
  setUpVisits,
  textOf,
} from './visitor.js';

const visit = setUpVisits();
const USUAL = 'The usual hook';
const LANES = [...FRAMEWORKS, USUAL];

async function open() {
  const page = await visit('#carry-over', { stillClock: true });
  const demo = page.locator('.demo');
  const part = (name, selector) => pane(page, name).locator(selector);
  return {
    page,
    demo,
    part,
    slider: demo.getByRole('slider', { name: 'Delay' }),
    ticks: (name) => numberIn(part(name, 'b')),
    status: (name) => textOf(part(name, '.status')),
  };
}

test('every lane ticks while the slider rests, and leaves a mark for each tick', async () => {
  const { page, part, ticks } = await open();
  for (const count of [1, 2]) {
    await page.clock.runFor(810);
    for (const name of LANES) await eventually(() => ticks(name)).toBe(count);
  }
  await page.clock.runFor(500);
  for (const name of LANES) expect(await part(name, '.timeline .tick').count()).toBe(2);
});

test('while the slider is dragged, Tickover ticks on and the usual hook starves', async () => {
  const { page, slider, ticks, status } = await open();
  const { x, y, width, height } = await slider.boundingBox();
  const moveTo = (share) => page.mouse.move(x + width * share, y + height / 2);

  // To and fro around a delay of 1,100 ms, for four seconds.
  await moveTo(0.5);
  await page.mouse.down();
  for (let step = 0; step < 10; step++) {
    await moveTo(step % 2 ? 0.52 : 0.48);
    await page.clock.runFor(400);
  }
  await eventually(() => Promise.all(LANES.map(ticks))).toEqual([3, 3, 0]);
  await eventually(status(USUAL)).toBe('starving');

  await page.mouse.up();
  await page.clock.runFor(1200);
  await eventually(status(USUAL)).toBe('running');
});

test('"Drag for me" starves the usual hook, until the visitor takes the slider', async () => {
  const { page, demo, slider, status } = await open();
  await button(demo, 'Drag for me').press('Enter');
  await eventually(async () => {
    await page.clock.runFor(200);
    return status(USUAL)();
  }).toBe('starving');

  await slider.press('End');
  expect(await button(demo, 'Drag for me').getAttribute('aria-pressed')).toBe('false');
  expect(await slider.inputValue()).toBe('2000');
});

test.each(FRAMEWORKS)('%s: Pause holds through a new delay, and Off stops', async (name) => {
  const { page, demo, part, slider, ticks, status } = await open();
  const fill = () => fillOf(part(name, '.bar'));
  await page.clock.runFor(600);
  await button(demo, 'Pause').click();
  await eventually(status(name)).toBe('paused');

  await slider.press('Home');
  await page.clock.runFor(800);
  await eventually(fill).toBeCloseTo(0.75, 2);
  expect(await ticks(name)).toBe(0);

  await button(demo, 'Off').click();
  await eventually(status(name)).toBe('stopped');
  await eventually(fill).toBe(0);

  await button(demo, 'Off').click();
  await page.clock.runFor(210);
  await eventually(() => ticks(name)).toBe(1);
});

test.each(LANES)('%s: Restart begins a whole period', async (name) => {
  const { page, slider, ticks } = await open();
  await slider.press('End');
  await page.clock.runFor(1500);
  await button(pane(page, name), 'Restart').click();

  await page.clock.runFor(1990);
  expect(await ticks(name)).toBe(0);
  await page.clock.runFor(30);
  await eventually(() => ticks(name)).toBe(1);
});
