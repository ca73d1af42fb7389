/** @jsxImportSource solid-js */
import { createSignal } from 'solid-js';
import { splitTime } from 'tickover';
import { createCountdown } from 'tickover/solid';
import { group } from '../../group';
import { CAPTIONS, NEW_YEAR, toDate, UNITS } from './date';

export default function DateCountdown() {
  const [text, setText] = createSignal(NEW_YEAR);
  const countdown = createCountdown(
    { until: () => toDate(text()) },
    { group, label: 'Date countdown (Solid)' },
  );

  return (
    <>
      <input
        type="datetime-local"
        aria-label="Count down to"
        value={NEW_YEAR}
        onInput={(event) => setText(event.target.value)}
      />
      <div class="units" role="timer">
        {UNITS.map((unit) => (
          <p>
            <b>{splitTime(countdown.remaining() ?? 0)[unit]}</b> {unit}
          </p>
        ))}
      </div>
      <p class="hint" role="status">
        {CAPTIONS[countdown.status]}
      </p>
    </>
  );
}
