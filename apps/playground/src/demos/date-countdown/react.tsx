import { useState } from 'react';
import { splitTime } from 'tickover';
import { useCountdown } from 'tickover/react';

const NEW_YEAR = `${new Date().getFullYear() + 1}-01-01T00:00`;
const UNITS = ['days', 'hours', 'minutes', 'seconds'] as const;
const CAPTIONS = {
  running: 'Counting down, in your time zone.',
  paused: 'Paused.',
  stopped: 'That date is incomplete, or does not exist.',
  finished: 'That moment has passed.',
};

export default function DateCountdown() {
  const [text, setText] = useState(NEW_YEAR);
  const { remaining = 0, status } = useCountdown({ until: text || null });
  const parts = splitTime(remaining);

  return (
    <>
      <input
        type="datetime-local"
        aria-label="Count down to"
        max="9999-12-31T23:59"
        defaultValue={NEW_YEAR}
        onChange={(event) => setText(event.target.value)}
      />
      <div className="units" role="timer">
        {UNITS.map((unit) => (
          <p key={unit}>
            <b>{parts[unit]}</b>{' '}
            {parts[unit] === 1 ? unit.slice(0, -1) : unit}
          </p>
        ))}
      </div>
      <p className="hint" role="status">
        {CAPTIONS[status]}
      </p>
    </>
  );
}
