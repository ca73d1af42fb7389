import { useRef, useState } from 'react';
import { pageHidden } from 'tickover';
import { usePolled, useTimeout, useTimerAnimation } from 'tickover/react';

const BAR = {
  height: 4,
  background: 'currentColor',
  transformOrigin: 'left',
};

// Polled, as a toast that appears under the pointer may get no event.
function isHeld(toast: Element | null, byTouch: boolean) {
  // A tap leaves :hover behind, and a click a focus that is not visible.
  const pointed = toast?.matches(byTouch ? ':active' : ':hover');
  return Boolean(pointed || toast?.querySelector(':focus-visible'));
}

function Toast({ text, onClose }: { text: string; onClose: () => void }) {
  const toast = useRef<HTMLDivElement>(null);
  const [byTouch, setByTouch] = useState(false);
  const held = usePolled(() => isHeld(toast.current, byTouch), 100);
  const timer = useTimeout(onClose, 4000, {
    key: text,
    pauseWhen: [held, pageHidden],
  });
  const drain = useTimerAnimation(timer, { scale: ['1 1', '0 1'] });

  return (
    <div
      ref={toast}
      className="toast"
      onPointerOver={(event) => setByTouch(event.pointerType === 'touch')}
    >
      {text}
      <button onClick={onClose}>Dismiss</button>
      <div className="bar">
        <div ref={drain} style={BAR} />
      </div>
    </div>
  );
}

export default function Editor() {
  const [text, setText] = useState('');
  const button = useRef<HTMLButtonElement>(null);
  const area = useRef<HTMLDivElement>(null);
  const save = () =>
    setText(`Draft saved at ${new Date().toLocaleTimeString()}`);

  function close() {
    // The focus would otherwise be lost with the toast's button.
    if (area.current?.matches(':focus-within')) button.current?.focus();
    setText('');
  }

  return (
    <div className="notices">
      <button ref={button} className="primary" onClick={save}>
        Save draft
      </button>
      <div ref={area} role="status">
        {text && <Toast text={text} onClose={close} />}
      </div>
    </div>
  );
}
