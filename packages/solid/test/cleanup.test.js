import { act, inRoot, isSolid2, signal } from '#host';
import * as solid from 'solid-js';
import { createDebouncedCallback, createThrottledCallback } from 'tickover/solid';
import { describe, expect, test, vi } from 'vitest';

/** An effect that calls `cleanup` with each value of `read` that it leaves. */
function onLeaving(read, cleanup) {
  if (isSolid2) solid.createEffect(read, (value) => () => cleanup(value));
  else solid.createEffect(solid.on(read, (value) => solid.onCleanup(() => cleanup(value))));
}

describe.each([createDebouncedCallback, createThrottledCallback])('flush() of %o', (create) => {
  const options = { leading: false };

  test("in an effect's cleanup saves each draft, the last at disposal", () => {
    const [id, setId] = signal('a');
    const put = vi.fn();
    const [save, dispose] = inRoot(() => {
      const paced = create(put, () => 100, options);
      onLeaving(id, paced.flush);
      return paced;
    });
    act(() => save('a', 'first'));
    setId('b');
    act(() => save('b', 'second'));
    act(dispose);
    expect(put.mock.calls).toEqual([
      ['a', 'first'],
      ['b', 'second'],
    ]);
  });

  test("in its owner's cleanup makes the pending call", () => {
    const put = vi.fn();
    const [save, dispose] = inRoot(() => {
      const paced = create(put, 100, options);
      solid.onCleanup(paced.flush);
      return paced;
    });
    act(() => save('draft'));
    act(dispose);
    expect(put.mock.calls).toEqual([['draft']]);
  });
});
