import { useState } from 'react';
import { useLoop } from 'tickover/react';

const text = 'Tick, tock. No drift, no skips. Right on time.';
const PAUSES: Record<string, number> = { ' ': 120, ',': 350, '.': 600 };

// The wait after each character, in ms.
const delays = [...text].map((char) => PAUSES[char] ?? 50);

export default function Typewriter() {
  const [typed, setTyped] = useState(0);
  const typing = useLoop(({ count }) => setTyped(count), delays, {
    times: text.length,
    autoStart: false,
  });

  return (
    <div className="typewriter">
      <p>{text.slice(0, typed)}</p>
      <button className="primary" onClick={typing.restart}>
        Type
      </button>
    </div>
  );
}
