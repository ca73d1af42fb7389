import { useState } from 'react';
import { useDebouncedValue, useThrottledValue } from 'tickover/react';

export function Paced({ text, delay }: { text: string; delay: number }) {
  const debounced = useDebouncedValue(text, delay);
  const throttled = useThrottledValue(text, delay);

  return (
    <dl className="paced">
      <dt>Typed</dt>
      <dd>{text}</dd>
      <dt>Debounced</dt>
      <dd>{debounced}</dd>
      <dt>Throttled</dt>
      <dd>{throttled}</dd>
    </dl>
  );
}

export default function App() {
  const [text, setText] = useState('');
  return (
    <>
      <input
        aria-label="Search"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <Paced text={text} delay={500} />
    </>
  );
}
