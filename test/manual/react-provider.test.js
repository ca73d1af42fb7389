import { show } from '#show';
import { createElement } from 'react';
import { expect, test, vi } from 'vitest';
import { sample, seen } from './support/user.js';

test("a post of late last night is yesterday's in Berlin", async () => {
  vi.setSystemTime('2030-01-02T00:30Z');
  const { Page, Posted } = await sample('provider#one-time-for-a-whole-app');
  show(Page, { renderedAt: 0, children: createElement(Posted, { at: '2030-01-01T22:00Z' }) });
  expect(seen()).toBe('gestern');
});
