import { useState } from 'react';
import { splitTime } from 'tickover';
import { useCountdown } from 'tickover/react';
import { group } from '../../group';
import { CAPTIONS, NEW_YEAR, toDate, UNITS } from './date';

export default function DateCountdown() {
  const [text, setText] = useState(NEW_YEAR);
  const { remaining = 0, status } = useCountdown(
    { until: toDate(text) },
    { group, label: 'Date countdown (React)' },
  );

  return (
    <>
      <input
        type="datetime-local"
        aria-label="Count down to"
        defaultValue={NEW_YEAR}
        onChange={(event) => setText(event.target.value)}
      />
      <div className="units" role="timer">
        {UNITS.map((unit) => (
          <p key={unit}>
            <b>{splitTime(remaining)[unit]}</b> {unit}
          </p>
        ))}
      </div>
      <p className="hint" role="status">
        {CAPTIONS[status]}
      </p>
    </>
  );
}
