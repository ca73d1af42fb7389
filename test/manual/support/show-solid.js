import { createComponent } from 'solid-js';
import { render } from 'solid-js/web';
import { onTestFinished } from 'vitest';
import { act, signal } from '../../hosts/solid.js';

/** Puts a component on the page. `set` changes some of its props. */
export function show(Component, values = {}) {
  const props = {};
  const setters = {};
  for (const [name, value] of Object.entries(values)) {
    const [get, set] = signal(value);
    Object.defineProperty(props, name, { get, enumerable: true });
    setters[name] = set;
  }

  const container = document.body.appendChild(document.createElement('div'));
  let dispose;
  act(() => (dispose = render(() => createComponent(Component, props), container)));
  function unmount() {
    act(dispose);
    container.remove();
  }
  onTestFinished(unmount);
  const set = (changes) => Object.entries(changes).forEach(([name, it]) => setters[name](it));
  return { set, unmount };
}
