import { render } from '@testing-library/react';
import * as React from 'react';
import { advance } from '../../../test/support/time.js';

const { Activity, Fragment, StrictMode, memo, useEffect, useLayoutEffect } = React;

/** Reads what it is given in a render, a layout effect and an effect. */
function useReadings(read) {
  read('render');
  useLayoutEffect(() => void read('layout effect'));
  useEffect(() => void read('effect'));
}

function Child({ read }) {
  useReadings((when) => read(`child's ${when}`));
}

/**
 * Mounts a hook, in an `<Activity>` where React has one. Every render and effect of its component
 * and of a child notes what `view` makes of the result at that moment.
 */
export function record(useHook, props, { view = (result) => result, strict = true } = {}) {
  const notes = [];
  const result = {};
  const User = memo(function User({ given }) {
    const current = useHook(given.props);
    const read = (when) => notes.push({ when, value: view(current) });
    useReadings(read);
    useLayoutEffect(() => void (result.current = current));
    return <Child read={read} />;
  });

  let given = { props };
  let mode = 'visible';
  const app = () =>
    Activity ? (
      <Activity mode={mode}>
        <User given={given} />
      </Activity>
    ) : (
      <User given={given} />
    );
  const { rerender, unmount } = render(app(), { wrapper: strict ? StrictMode : Fragment });

  return {
    result,
    notes,
    unmount,
    /** The different values that were noted since it was last asked, `except` at one kind of moment. */
    take(except) {
      const values = notes
        .splice(0)
        .filter(({ when }) => when !== except)
        .map(({ value }) => value);
      const text = values.map((value) => JSON.stringify(value));
      return values.filter((_, index) => !index || text[index] !== text[index - 1]);
    },
    rerender(next = given.props) {
      given = { props: next };
      rerender(app());
    },
    /** Does not render the hook's component, unless `next` props come with it. */
    show(visible, ...next) {
      mode = visible ? 'visible' : 'hidden';
      if (next.length) given = { props: next[0] };
      rerender(app());
    },
  };
}

/** A view of these members of a result, with methods called. */
export const fields =
  (...names) =>
  (result) =>
    names.map((name) => (typeof result[name] === 'function' ? result[name]() : result[name]));

/** Lets `ms` pass, with React rendering after each `step`, as it would in a browser. */
export function live(ms, step = 10) {
  for (let passed = 0; passed < ms; passed += step) advance(step);
}

/** Outside `act`: the HTML once the task that next changes it has ended, when a browser can paint. */
export const nextPaint = (container) =>
  new Promise((resolve) => {
    const observer = new MutationObserver(() => resolve(container.innerHTML));
    observer.observe(container, { subtree: true, childList: true, characterData: true });
  });
