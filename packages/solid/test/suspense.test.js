import { actAsync, inRoot, isSolid2 } from '#host';
import * as solid from 'solid-js';
import { createInterval, createPolled } from 'tickover/solid';
import { expect, test, vi } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';
import { recorder } from '../../../test/support/tools.js';

const loadsIn = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

if (isSolid2) {
  test('a delay that is still loading starts the timer when it comes', async () => {
    const callback = recorder();
    inRoot(() =>
      createInterval(
        callback,
        solid.createMemo(() => loadsIn(500, 100)),
      ),
    );
    await waitUntil(700);
    expect(callback.times).toEqual([600, 700]);
  });

  test('createPolled is pending while what it reads is', async () => {
    const [value] = inRoot(() => {
      const name = solid.createMemo(() => loadsIn(500, 'loaded'));
      return createPolled(() => name().toUpperCase(), 1000);
    });
    const resolved = solid.resolve(value);
    await waitUntil(500);
    expect(await resolved).toBe('LOADED');
  });
} else {
  test('an accessor does not start a timer under a pending Suspense', async () => {
    const { render } = await import('@solidjs/testing-library');
    const callback = recorder();
    function Page() {
      const [text] = solid.createResource(() => loadsIn(500, 'loaded'));
      createInterval(callback, () => 100);
      return text;
    }
    const { container, unmount } = render(() =>
      solid.createComponent(solid.Suspense, {
        get children() {
          return solid.createComponent(Page, {});
        },
      }),
    );
    await waitUntil(700);
    expect([container.textContent, callback.times]).toEqual(['loaded', [600, 700]]);
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('a pending transition does not change a delay', async () => {
    const [delay, setDelay] = solid.createSignal(100);
    const [timer] = inRoot(() => {
      const [page] = solid.createResource(delay, (ms) => (ms === 100 ? ms : loadsIn(500, ms)));
      solid.Suspense({
        get children() {
          return solid.createMemo(page);
        },
      });
      return createInterval(() => {}, delay);
    });
    await actAsync(() => void solid.startTransition(() => setDelay(300)));
    await waitUntil(499);
    expect(timer.delay).toBe(100);
    await waitUntil(501);
    expect(timer.delay).toBe(300);
  });
}
