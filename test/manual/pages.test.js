/* The samples that the manual gives for both frameworks, outside the recipes. */
import { show } from '#show';
import { screen } from '@testing-library/dom';
import { expect, test } from 'vitest';
import { recorder } from '../support/tools.js';
import { answering, sample, wait } from './support/user.js';

test("the README's slides keep their progress through a hover and a new speed", async () => {
  const nextSlide = recorder();
  const { Slides } = await sample('README#tickover', { nextSlide });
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
