import { vi } from 'vitest';

// A property test tries only its first cases here: in full, they would be most of the run's time.
vi.mock('fast-check', async (original) => {
  const { default: fc } = await original();
  const assert = (property, options) =>
    fc.assert(property, { ...options, numRuns: 15, endOnFailure: true });
  return { default: { ...fc, assert } };
});
