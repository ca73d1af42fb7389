import { fingerprint } from 'tickover/internal';
import { describe, expect, test, vi } from 'vitest';

describe('a key with shared parts', () => {
  /** Objects that all link to each other, and count how often they are read. */
  function linked(count, last) {
    const read = vi.fn((id) => (id === count - 1 ? last : id));
    const all = Array.from({ length: count }, (_, id) => ({
      data: {
        get value() {
          return read(id);
        },
      },
    }));
    all.forEach((it) => (it.all = [...all]));
    return { print: fingerprint(all), reads: read.mock.calls.length };
  }

  test.each([10, 150])('has each of %i linked objects read once, and compared', (count) => {
    const [one, same, other] = ['a', 'a', 'b'].map((last) => linked(count, last));
    expect([one.reads, one.print === same.print, one.print === other.print]).toEqual([
      count,
      true,
      false,
    ]);
  });

  test('stays short, though each level doubles the paths through it', () => {
    const doubled = (leaf) => Array.from({ length: 90 }).reduce((part) => [part, part], leaf);
    expect(fingerprint(doubled(1)).length).toBeLessThan(1000);
    expect(fingerprint(doubled(1))).not.toBe(fingerprint(doubled(2)));
  });
});
