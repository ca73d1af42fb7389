import { act, render } from '@testing-library/react';
import { setImmediate as nextTask } from 'node:timers/promises';
import { lazy, Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import * as hooks from 'tickover/react';
import { describe, expect, test, vi } from 'vitest';
import { advance } from '../../../test/support/time.js';
import { noop } from '../../../test/support/tools.js';

const inSeconds = { locale: 'en', smallestUnit: 'second', serverValue: 'server' };

// Each with what it shows on a server, and 2,400 ms after it starts.
describe.each([
  ['useTimeAgo', () => hooks.useTimeAgo(0, inSeconds), 'server', '2 seconds ago'],
  ['useTimerProgress', () => hooks.useTimerProgress(hooks.useTimeout(noop, 4800)), '0', '0.5'],
  ['useIdle', () => hooks.useIdle(5000, { warnBefore: 4500 }).remaining, '5000', '3000'],
])('the ticks of %s', (_, useValue, onServer, later) => {
  test('are ordinary updates, which a slow render merges', async () => {
    const useShown = vi.fn(useValue);
    const Shown = () => useShown();
    const { container } = render(<Shown />);

    // Outside `act`, a store's update is rendered by a microtask, and would restart a transition.
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
    for (let step = 0; step < 3; step++) await vi.advanceTimersByTime(800);
    expect(useShown).toHaveBeenCalledOnce();
    for (let task = 0; task < 5; task++) await nextTask();
    expect(container.textContent).toBe(later);
    expect(useShown).toHaveBeenCalledTimes(2);
  });

  test("keep the server's HTML in a boundary that has yet to hydrate", async () => {
    const Text = () => <p>text</p>;
    const Page = ({ Content }) => (
      <div>
        <output>{useValue()}</output>
        <Suspense fallback="loading">
          <Content />
        </Suspense>
      </div>
    );
    const container = document.createElement('div');
    container.innerHTML = renderToString(<Page Content={Text} />);
    const [output, paragraph] = container.firstChild.children;
    expect([output.textContent, vi.getTimerCount()]).toEqual([onServer, 0]);

    let load;
    const Late = lazy(() => new Promise((resolve) => (load = resolve)));
    const onRecoverableError = vi.fn();
    render(<Page Content={Late} />, { container, hydrate: true, onRecoverableError });
    for (let step = 0; step < 3; step++) advance(800);
    await act(async () => load({ default: Text }));
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect([output.textContent, paragraph.parentNode]).toEqual([later, container.firstChild]);
  });
});
