import { render } from '@testing-library/react';
import { createElement, StrictMode } from 'react';

/** Puts a component on the page. `set` changes some of its props. */
export function show(Component, props = {}) {
  const { rerender, unmount } = render(createElement(Component, props), { wrapper: StrictMode });
  const set = (changes) => rerender(createElement(Component, (props = { ...props, ...changes })));
  return { set, unmount };
}
