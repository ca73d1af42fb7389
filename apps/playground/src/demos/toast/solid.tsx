/** @jsxImportSource solid-js */
import { createSignal, Show } from 'solid-js';
import { pageHidden } from 'tickover';
import { createTimeout, createTimerAnimation } from 'tickover/solid';

const BAR = {
  height: '4px',
  background: 'currentColor',
  'transform-origin': 'left',
};

function Toast(props: { onClose: () => void }) {
  const [hovered, setHovered] = createSignal(false);
  const [focused, setFocused] = createSignal(false);
  const timer = createTimeout(() => props.onClose(), 4000, {
    pauseWhen: [hovered, focused, pageHidden],
  });
  const drain = createTimerAnimation(timer, { scale: ['1 1', '0 1'] });

  return (
    <div
      class="toast"
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onFocusIn={(e) => setFocused(e.target.matches(':focus-visible'))}
      onFocusOut={() => setFocused(false)}
    >
      Draft saved
      <button onClick={() => props.onClose()}>Dismiss</button>
      <div class="bar">
        <div ref={drain} style={BAR} />
      </div>
    </div>
  );
}

export default function Editor() {
  const [id, setId] = createSignal(0);
  return (
    <div class="notices">
      <button class="primary" onClick={() => setId(id() + 1)}>
        Save draft
      </button>
      <div role="status">
        <Show when={id()} keyed>
          <Toast onClose={() => setId(0)} />
        </Show>
      </div>
    </div>
  );
}
