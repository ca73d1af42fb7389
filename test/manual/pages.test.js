/* The samples that the manual gives for both frameworks, outside the recipes. */
import { act } from '#host';
import { show } from '#show';
import { screen } from '@testing-library/dom';
import { expect, test } from 'vitest';
import { fakeIntersections } from '../hosts/browser.js';
import { recorder } from '../support/tools.js';
import { answering, MINUTE, sample, SECOND, seen, wait } from './support/user.js';

test('slides keep their progress through a hover and a new speed', async () => {
  const nextSlide = recorder();
  const { Slides } = await sample('delays#timeouts-intervals-and-pausing', { nextSlide });
  const { set } = show(Slides, { speed: 1000, hovered: false });
  await wait(250);
  set({ hovered: true });
  await wait(1000);
  set({ speed: 2000, hovered: false });
  await wait(4000);
  expect(nextSlide.times).toEqual([2750, 4750]);
});

test("a job's bar shows the job of the current id", async () => {
  const fetchJob = answering(300, (id) => ({ percent: { a: 40, b: 70 }[id] }));
  const { JobProgress } = await sample('polling#polling-and-async-work', { fetchJob });
  const { set } = show(JobProgress, { id: 'a' });
  const percent = () => screen.getByRole('progressbar').value;
  await wait(300);
  expect(percent()).toBe(40);
  set({ id: 'b' });
  expect(percent()).toBe(0);
  await wait(300);
  expect(percent()).toBe(70);
});

test('an offer stands still out of view, and is right as it scrolls in', async () => {
  const { scroll } = fakeIntersections();
  const endsAt = new Date(Date.now() + 5 * MINUTE);
  show((await sample('showing-time#long-lists')).Offer, { endsAt });
  await wait(SECOND);
  act(() => scroll(screen.getByRole('listitem'), false));
  await wait(MINUTE);
  expect(seen()).toBe('04:59');
  act(() => scroll(screen.getByRole('listitem'), true));
  expect(seen()).toBe('03:59');
});
