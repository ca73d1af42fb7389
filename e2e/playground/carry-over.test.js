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

async function open() {
  const page = await visit('carry-over');
  const demo = page.locator('#carry-over');
  const part = (name, selector) => pane(page, 'carry-over', name).locator(selector);
  return {
    page,
    demo,
    part,
    slider: demo.getByRole('slider', { name: 'Delay' }),
    ticks: (name) => numberIn(part(name, '.tally b')),
    status: (name) => textOf(part(name, '.status')),
    fill: (name) => fillOf(part(name, '.bar')),
  };
}

test('every lane ticks while the slider rests, and leaves a mark for each tick', async () => {
  const { part, ticks } = await open();
  for (const name of [...FRAMEWORKS, USUAL]) {
    await eventually(() => ticks(name)).toBeGreaterThanOrEqual(2);
    await eventually(() => part(name, '.strip .tick').count()).toBeGreaterThanOrEqual(2);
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

test.each(FRAMEWORKS)(
  '%s: Pause keeps progress, through a new delay too; Off forgets it',
  async (name) => {
    const { page, demo, slider, ticks, status, fill } = await open();
    await slider.press('End');
    await eventually(() => fill(name)).toBeGreaterThan(0.1);
    await button(demo, 'Pause').click();
    await eventually(status(name)).toBe('paused');
    const [kept, count] = [await fill(name), await ticks(name)];

    await slider.press('Home');
    await page.waitForTimeout(800);
    expect(await fill(name)).toBeCloseTo(kept, 2);
    expect(await ticks(name)).toBe(count);

    await button(demo, 'Off').click();
    await eventually(status(name)).toBe('stopped');
    expect(await fill(name)).toBe(0);

    await button(demo, 'Off').click();
    await eventually(() => ticks(name)).toBeGreaterThan(count);
  },
);

test.each([...FRAMEWORKS, USUAL])('%s: Restart begins a whole period', async (name) => {
  const { demo, slider, part } = await open();
  await slider.press('End');

  // Within the page, so that no round trip comes between the click and the reading.
  const restart = await button(demo, 'Restart').elementHandle();
  const { fill, took } = await part(name, 'tick-lane').evaluate(async (lane, restart) => {
    while (lane.progress() < 0.5) await new Promise(requestAnimationFrame);
    const start = performance.now();
    restart.click();
    await new Promise(requestAnimationFrame);
    return { fill: lane.progress(), took: performance.now() - start };
  }, restart);
  expect(fill * 2000).toBeLessThanOrEqual(took + 1);
});
