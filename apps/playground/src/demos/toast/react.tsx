import { useState } from 'react';
import { pageHidden } from 'tickover';
import { useTimeout, useTimerAnimation } from 'tickover/react';

const BAR = {
  height: 4,
  background: 'currentColor',
  transformOrigin: 'left',
};

function Toast({ onClose }: { onClose: () => void }) {
  const [hovered, setHovered] = useState(false);
  const [focused, setFocused] = useState(false);
  const timer = useTimeout(onClose, 4000, {
    pauseWhen: [hovered, focused, pageHidden],
  });
  const drain = useTimerAnimation(timer, { scale: ['1 1', '0 1'] });

  return (
    <div
      className="toast"
      onPointerOver={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onFocus={(e) => setFocused(e.target.matches(':focus-visible'))}
      onBlur={() => setFocused(false)}
    >
      Draft saved
      <button onClick={onClose}>Dismiss</button>
      <div className="bar">
        <div ref={drain} style={BAR} />
      </div>
    </div>
  );
}

export default function Editor() {
  const [id, setId] = useState(0);
  return (
    <div className="notices">
      <button className="primary" onClick={() => setId(id + 1)}>
        Save draft
      </button>
      <div role="status">
        {id > 0 && <Toast key={id} onClose={() => setId(0)} />}
      </div>
    </div>
  );
}
