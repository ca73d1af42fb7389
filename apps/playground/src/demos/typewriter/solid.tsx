/** @jsxImportSource solid-js */
import { createSignal } from 'solid-js';
import { createLoop } from 'tickover/solid';

const text = 'Tick, tock. No drift, no skips. Right on time.';
const PAUSES: Record<string, number> = { ' ': 120, ',': 350, '.': 600 };

// The wait after each character, in ms.
const delays = [...text].map((char) => PAUSES[char] ?? 50);

export default function Typewriter() {
  const [typed, setTyped] = createSignal(0);
  const typing = createLoop(({ count }) => setTyped(count), delays, {
    times: text.length,
    autoStart: false,
  });

  return (
    <div class="typewriter">
      <p>{text.slice(0, typed())}</p>
      <button class="primary" onClick={typing.restart}>
        Type
      </button>
    </div>
  );
}
