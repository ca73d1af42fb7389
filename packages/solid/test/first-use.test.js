import { isSolid2, observe, signal } from '#host';
import { expect, test } from 'vitest';

// The answer is remembered, so the query asks for a copy of the module that has yet to be used.
test('the major and the build are told rightly from a computation that runs again', async () => {
  const backEnd = await import('../src/internal/back-end/common.ts?unused');
  const [asks, setAsks] = signal(false);
  const seen = observe(() => (asks() ? [backEnd.isSolid2, backEnd.isServer] : 'not asked'));
  setAsks(true);
  expect(seen).toEqual(['not asked', [isSolid2, false]]);
});
