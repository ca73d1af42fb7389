/** @jsxImportSource solid-js */
import { createSignal } from 'solid-js';
import { splitTime } from 'tickover';
import { createCountdown } from 'tickover/solid';

const NEW_YEAR = `${new Date().getFullYear() + 1}-01-01T00:00`;
const UNITS = ['days', 'hours', 'minutes', 'seconds'] as const;
const CAPTIONS = {
  running: 'Counting down, in your time zone.',
  paused: 'Paused.',
  stopped: 'That date is incomplete, or does not exist.',
  finished: 'That moment has passed.',
};

export default function DateCountdown() {
  const [text, setText] = createSignal(NEW_YEAR);
  const countdown = createCountdown({ until: () => text() || null });
  const parts = () => splitTime(countdown.remaining() ?? 0);

  return (
    <>
      <input
        type="datetime-local"
        aria-label="Count down to"
        max="9999-12-31T23:59"
        value={NEW_YEAR}
        onInput={(event) => setText(event.target.value)}
      />
      <div class="units" role="timer">
        {UNITS.map((unit) => (
          <p>
            <b>{parts()[unit]}</b>{' '}
            {parts()[unit] === 1 ? unit.slice(0, -1) : unit}
          </p>
        ))}
      </div>
      <p class="hint" role="status">
        {CAPTIONS[countdown.status]}
      </p>
    </>
  );
}
