import { act, render } from '@testing-library/react';
import { Fragment, lazy, StrictMode, Suspense } from 'react';
import * as hooks from 'tickover/react';
import { expect, test, vi } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';
import { noop, takeLogs } from '../../../test/support/tools.js';
import { CONTROLLED } from './controlled-hooks.js';
import { EveryHook, ON_SERVER } from './every-hook.jsx';

test.each([
  ['without', Fragment],
  ['with', StrictMode],
])('hydrating 3 s later %s StrictMode finds no mismatch, and live values follow', (_, wrapper) => {
  const container = document.createElement('div');
  container.innerHTML = ON_SERVER;
  const paragraph = container.firstChild;
  const onRecoverableError = vi.fn();
  vi.advanceTimersByTime(3000);

  const app = <EveryHook call={noop} read={() => 'live'} />;
  const { unmount } = render(app, { container, hydrate: true, onRecoverableError, wrapper });
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(container.firstChild).toBe(paragraph);
  expect(paragraph.textContent).toBe(
    'state=1 counter=0 polled=live pure=both fetched=live poll=running,false,false ' +
      'duration=60000 until=57000 untilOr=57000 elapsed=0 now=3000 nowOr=3000 restored=7000 ' +
      'held=paused condition=paused debounced=typed throttled=scrolled progress=0 ' +
      'ago=2 minutes ago agoOr=2 minutes ago since=4000 spinner=false draft=saved, user=running,active,5000 returning=idle',
  );
  unmount();
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['quiet', () => hooks.useNow(1000, { quietWhen: true, serverValue: 0 })],
  ['invalid', () => hooks.useNow('week', { serverValue: 0 })],
])('a useNow that is %s, and so will not tick, has the time once it has hydrated', (why, useIt) => {
  const container = document.createElement('div');
  container.innerHTML = '0';
  vi.advanceTimersByTime(3000);
  const Time = () => useIt();
  render(<Time />, { container, hydrate: true });
  expect([container.textContent, takeLogs().length]).toEqual(['3000', why === 'invalid' ? 1 : 0]);
});

test.each([
  ...CONTROLLED,
  ['useNow', () => hooks.useNow()],
  ['useTimeAgo', () => hooks.useTimeAgo(0, { smallestUnit: 'second' })],
  ['usePolled', () => hooks.usePolled(Date.now, 1000, { serverValue: -1 })],
  ['useIntervalCounter', () => hooks.useIntervalCounter(1000)],
  ['useTimerState', () => hooks.useTimerState(hooks.useInterval(noop, 1000))],
  ['useTimerProgress', () => hooks.useTimerProgress(hooks.useTimeout(noop, 1000))],
])("%s keeps the server's HTML in a boundary below that has yet to hydrate", async (_, useIt) => {
  const container = document.createElement('div');
  container.innerHTML = '<!--$--><b>article</b><!--/$-->';
  const article = container.querySelector('b');
  let load;
  const Article = lazy(() => new Promise((resolve) => (load = resolve)));
  function Page() {
    useIt();
    return (
      <Suspense fallback="loading">
        <Article />
      </Suspense>
    );
  }

  await act(async () => render(<Page />, { container, hydrate: true }));
  for (const time of [1000, 2000, 6000]) await waitUntil(time);
  expect(container.textContent).toBe('article');
  await act(async () => load({ default: () => <b>article</b> }));
  expect(container.querySelector('b')).toBe(article);
});
