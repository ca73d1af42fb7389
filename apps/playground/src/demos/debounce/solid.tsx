/** @jsxImportSource solid-js */
import { createSignal } from 'solid-js';
import {
  createDebouncedValue,
  createThrottledValue,
} from 'tickover/solid';

export function Paced(props: { text: string; delay: number }) {
  const text = () => props.text;
  const debounced = createDebouncedValue(text, () => props.delay);
  const throttled = createThrottledValue(text, () => props.delay);

  return (
    <dl class="paced">
      <dt>Typed</dt>
      <dd>{text()}</dd>
      <dt>Debounced</dt>
      <dd>{debounced()}</dd>
      <dt>Throttled</dt>
      <dd>{throttled()}</dd>
    </dl>
  );
}

export default function App() {
  const [text, setText] = createSignal('');
  return (
    <>
      <input
        aria-label="Search"
        value={text()}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <Paced text={text()} delay={500} />
    </>
  );
}
