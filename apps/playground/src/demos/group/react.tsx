import { useState } from 'react';
import { formatClock, timeout } from 'tickover';
import {
  useCountdown,
  useInterval,
  usePolled,
  useTimerGroup,
} from 'tickover/react';

export default function Game() {
  const group = useTimerGroup();
  const [coins, setCoins] = useState(0);
  const earn = (more: number) => setCoins((n) => n + more);

  const round = useCountdown(30_000, {
    group,
    label: 'Round',
    onFinish: group.stopAll,
  });
  const income = useInterval(() => earn(1), 1000, {
    group,
    label: 'Income',
  });
  const playing = round.status === 'running';
  const dig = () =>
    timeout(() => earn(100), 3000, { group, label: 'Dig' });

  function newRound() {
    group.stopAll();
    setCoins(0);
    round.start();
    income.start();
  }

  // Not in the group, or a pause would freeze the list too.
  const timers = usePolled(
    () => group.list().map((it) => `${it.label}: ${it.status}`),
    250,
  );

  return (
    <>
      <p className="readout" role="timer">
        {formatClock(round.remaining)} · ${coins}
      </p>
      <div className="buttons">
        <button
          className="primary"
          aria-disabled={!playing}
          onClick={() => playing && dig()}
        >
          Dig for gold
        </button>
        <button onClick={group.pauseAll}>Pause all</button>
        <button onClick={group.resumeAll}>Resume all</button>
        <button onClick={newRound}>New round</button>
      </div>
      <ul className="timers">
        {timers.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
    </>
  );
}
