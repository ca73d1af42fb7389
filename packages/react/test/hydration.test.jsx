import { render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { noop } from '../../../test/support/tools.js';
import { EveryHook, ON_SERVER } from './every-hook.jsx';

test('hydrating 3 s later finds no mismatch, and the live values follow at once', () => {
  const container = document.createElement('div');
  container.innerHTML = ON_SERVER;
  const paragraph = container.firstChild;
  const onRecoverableError = vi.fn();
  vi.advanceTimersByTime(3000);

  const app = <EveryHook call={noop} read={() => 'live'} />;
  const { unmount } = render(app, { container, hydrate: true, onRecoverableError });
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(container.firstChild).toBe(paragraph);
  expect(paragraph.textContent).toBe(
    'state=1 counter=0 polled=live pure=both fetched=live duration=60000 ' +
      'until=57000 untilOr=57000 elapsed=0 now=3000 nowOr=3000',
  );
  unmount();
  expect(vi.getTimerCount()).toBe(0);
});
