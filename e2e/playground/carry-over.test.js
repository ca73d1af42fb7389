import { expect, test } from 'vitest';
import { button, eventually, FRAMEWORKS, numberIn, pane, setUpVisits, textOf } from './visitor.js';

const visit = setUpVisits();
const USUAL = 'The usual hook';

async function open(options) {
  const page = await visit('#carry-over', options);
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
  const { part, ticks } = await open();
  for (const name of [...FRAMEWORKS, USUAL]) {
    await eventually(() => ticks(name)).toBeGreaterThanOrEqual(2);
    await eventually(() => part(name, '.timeline .tick').count()).toBeGreaterThanOrEqual(2);
  }
});

test('while the slider is dragged, Tickover ticks on and the usual hook starves', async () => {
  const { page, slider, ticks, status } = await open();
  const { x, y, width, height } = await slider.boundingBox();
  const lanes = [...FRAMEWORKS, USUAL];

  await page.mouse.move(x + width * 0.9, y + height / 2);
  await page.mouse.down();
  const before = await Promise.all(lanes.map(ticks));
  let step = 0;
  let dragging = true;
  const drag = (async () => {
    while (dragging) await page.mouse.move(x + width * (0.8 + (step++ % 10) / 100), y + height / 2);
  })();
  try {
    for (const [lane, name] of FRAMEWORKS.entries()) {
      await eventually(() => ticks(name)).toBeGreaterThanOrEqual(before[lane] + 5);
    }
    await eventually(status(USUAL)).toBe('starving');
    expect((await ticks(USUAL)) - before[2]).toBeLessThan(4);
  } finally {
    dragging = false;
    await drag;
  }

  await page.mouse.up();
  await eventually(status(USUAL)).toBe('running');
});

test('"Drag for me" starves the usual hook, until the visitor takes the slider', async () => {
  const { demo, slider, status } = await open();
  await button(demo, 'Drag for me').press('Enter');
  await eventually(status(USUAL)).toBe('starving');

  await slider.press('End');
  expect(await button(demo, 'Drag for me').getAttribute('aria-pressed')).toBe('false');
  expect(await slider.inputValue()).toBe('2000');
});

test.each(FRAMEWORKS)('%s: Pause holds through a new delay, and Off stops', async (name) => {
  const { page, demo, slider, ticks, status } = await open();
  await slider.press('End');
  await button(demo, 'Pause').click();
  await eventually(status(name)).toBe('paused');
  const count = await ticks(name);

  await slider.press('Home');
  await page.waitForTimeout(800);
  expect(await ticks(name)).toBe(count);

  await button(demo, 'Off').click();
  await eventually(status(name)).toBe('stopped');

  await button(demo, 'Off').click();
  await eventually(() => ticks(name)).toBeGreaterThan(count);
});

test.each([...FRAMEWORKS, USUAL])('%s: Restart begins a whole period', async (name) => {
  const { page, slider, ticks } = await open({ stillClock: true });
  await slider.press('End');
  await page.clock.runFor(1500);
  await button(pane(page, name), 'Restart').click();

  await page.clock.runFor(1990);
  expect(await ticks(name)).toBe(0);
  await page.clock.runFor(30);
  await eventually(() => ticks(name)).toBe(1);
});
