/** @jsxImportSource solid-js */
import { createSignal, Show } from 'solid-js';
import { pageHidden } from 'tickover';
import {
  createPolled,
  createTimeout,
  createTimerAnimation,
} from 'tickover/solid';

const BAR = {
  height: '4px',
  background: 'currentColor',
  'transform-origin': 'left',
};

// Polled, as a toast that appears under the pointer may get no event.
function isHeld(toast: Element | undefined, byTouch: boolean) {
  // A tap leaves :hover behind, and a click a focus that is not visible.
  const pointed = toast?.matches(byTouch ? ':active' : ':hover');
  return Boolean(pointed || toast?.querySelector(':focus-visible'));
}

function Toast(props: { text: string; onClose: () => void }) {
  let toast: HTMLElement | undefined;
  const [byTouch, setByTouch] = createSignal(false);
  const held = createPolled(() => isHeld(toast, byTouch()), 100);
  const timer = createTimeout(() => props.onClose(), 4000, {
    key: () => props.text,
    pauseWhen: [held, pageHidden],
  });
  const drain = createTimerAnimation(timer, { scale: ['1 1', '0 1'] });

  return (
    <div
      ref={(it) => (toast = it)}
      class="toast"
      onPointerOver={(event) => setByTouch(event.pointerType === 'touch')}
    >
      {props.text}
      <button onClick={() => props.onClose()}>Dismiss</button>
      <div class="bar">
        <div ref={drain} style={BAR} />
      </div>
    </div>
  );
}

export default function Editor() {
  const [text, setText] = createSignal('');
  let button: HTMLElement | undefined;
  let area: HTMLElement | undefined;
  const save = () =>
    setText(`Draft saved at ${new Date().toLocaleTimeString()}`);

  function close() {
    // The focus would otherwise be lost with the toast's button.
    if (area?.matches(':focus-within')) button?.focus();
    setText('');
  }

  return (
    <div class="notices">
      <button ref={(it) => (button = it)} class="primary" onClick={save}>
        Save draft
      </button>
      <div ref={(it) => (area = it)} role="status">
        <Show when={text()}>
          <Toast text={text()} onClose={close} />
        </Show>
      </div>
    </div>
  );
}
