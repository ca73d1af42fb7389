'use client';

import { useState } from 'react';
import { useInterval, useTimerState } from 'tickover/react';

export function Metronome() {
  const [delay, setDelay] = useState(1000);
  const [beats, setBeats] = useState(0);
  // A new delay does not start over, so the beat goes on while the slider is dragged.
  const timer = useInterval(() => setBeats((count) => count + 1), delay);
  const stopped = useTimerState(timer).status === 'stopped';

  return (
    <fieldset>
      <legend>
        Beats: <b id="beats">{beats}</b>
      </legend>
      <label>
        <input
          type="range"
          min={200}
          max={2000}
          value={delay}
          onChange={(event) => setDelay(event.target.valueAsNumber)}
        />{' '}
        every {delay} ms
      </label>{' '}
      <button onClick={stopped ? timer.start : timer.stop}>{stopped ? 'Start' : 'Stop'}</button>
    </fieldset>
  );
}
