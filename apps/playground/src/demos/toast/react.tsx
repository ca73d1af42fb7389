import { useState } from 'react';
import { useTimeout } from 'tickover/react';

function Toast({ onClose }: { onClose: () => void }) {
  const [hovered, setHovered] = useState(false);
  const [focused, setFocused] = useState(false);
  const held = hovered || focused;
  useTimeout(onClose, held ? false : 4000);

  return (
    <div
      className="toast"
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onFocus={() => setFocused(true)}
      onBlur={() => setFocused(false)}
    >
      Draft saved
      <button onClick={onClose}>Dismiss</button>
    </div>
  );
}

export default function Editor() {
  const [id, setId] = useState(0);
  return (
    <div className="editor">
      <button className="primary" onClick={() => setId(id + 1)}>
        Save draft
      </button>
      <div role="status">
        {id > 0 && <Toast key={id} onClose={() => setId(0)} />}
      </div>
    </div>
  );
}
