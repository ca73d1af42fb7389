import { useState } from 'react';
import { useLoop } from 'tickover/react';
import { group } from '../../group';
import { delays, text } from './script';

export default function Typewriter() {
  const [typed, setTyped] = useState(0);
  const typing = useLoop(({ count }) => setTyped(count), delays, {
    times: text.length,
    autoStart: false,
    group,
    label: 'Typewriter (React)',
  });

  return (
    <div className="typewriter">
      <p>{text.slice(0, typed)}</p>
      <div className="rhythm">
        {delays.map((ms, i) => (
          <i key={i} data-on={i < typed} style={{ height: ms / 15 }} />
        ))}
      </div>
      <button className="primary" onClick={typing.restart}>
        Type
      </button>
    </div>
  );
}
