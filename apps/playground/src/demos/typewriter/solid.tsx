/** @jsxImportSource solid-js */
import { createSignal } from 'solid-js';
import { createLoop } from 'tickover/solid';
import { group } from '../../group';
import { delays, text } from './script';

export default function Typewriter() {
  const [typed, setTyped] = createSignal(0);
  const typing = createLoop(({ count }) => setTyped(count), delays, {
    times: text.length,
    autoStart: false,
    group,
    label: 'Typewriter (Solid)',
  });

  return (
    <div class="typewriter">
      <p>{text.slice(0, typed())}</p>
      <div class="rhythm">
        {delays.map((ms, i) => (
          <i data-on={i < typed()} style={{ height: `${ms / 15}px` }} />
        ))}
      </div>
      <button class="primary" onClick={typing.restart}>
        Type
      </button>
    </div>
  );
}
