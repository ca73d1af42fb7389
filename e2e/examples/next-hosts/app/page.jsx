'use client';

import { Suspense, use, useState, version } from 'react';
import { interval } from 'tickover';
import { useAutosave, useDebouncedCallback, useTimerGroup } from 'tickover/react';

const HOUR = 3_600_000;
const never = new Promise(() => {});
const note = (what) => globalThis.notes.push(what);

function Editor() {
  const group = useTimerGroup();
  const search = useDebouncedCallback(note, HOUR, { flushOnExit: true });
  const { save } = useAutosave(note, HOUR);
  function type() {
    globalThis.notes = [];
    globalThis.timer = interval(() => {}, HOUR, { group });
    search('searched');
    save('saved');
  }
  return <button onClick={type}>Type</button>;
}

function Sibling({ suspends }) {
  if (suspends) use(never);
}

export default function Page() {
  const [stage, setStage] = useState('shown');
  return (
    <main data-react={version}>
      <button onClick={() => setStage('suspended')}>Suspend</button>
      <button onClick={() => setStage('removed')}>Remove</button>
      {stage !== 'removed' && (
        <Suspense fallback="Loading">
          <Editor />
          <Sibling suspends={stage === 'suspended'} />
        </Suspense>
      )}
    </main>
  );
}
