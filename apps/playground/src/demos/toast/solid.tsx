/** @jsxImportSource solid-js */
import { createSignal, Show } from 'solid-js';
import { createTimeout } from 'tickover/solid';

function Toast(props: { onClose: () => void }) {
  const [hovered, setHovered] = createSignal(false);
  const [focused, setFocused] = createSignal(false);
  const delay = () => (hovered() || focused() ? false : 4000);
  createTimeout(props.onClose, delay);

  return (
    <div
      class="toast"
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onFocusIn={() => setFocused(true)}
      onFocusOut={() => setFocused(false)}
    >
      Draft saved
      <button onClick={props.onClose}>Dismiss</button>
    </div>
  );
}

export default function Editor() {
  const [id, setId] = createSignal(0);
  return (
    <div class="editor">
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
