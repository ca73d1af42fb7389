/** @jsxImportSource solid-js */
import { createSignal, For } from 'solid-js';
import { formatClock, timeout } from 'tickover';
import {
  createCountdown,
  createInterval,
  createPolled,
  createTimerGroup,
} from 'tickover/solid';

export default function Game() {
  const group = createTimerGroup();
  const [coins, setCoins] = createSignal(0);
  const earn = (more: number) => setCoins((n) => n + more);

  const round = createCountdown(30_000, {
    group,
    label: 'Round',
    onFinish: group.stopAll,
  });
  const income = createInterval(() => earn(1), 1000, {
    group,
    label: 'Income',
  });
  const playing = () => round.status === 'running';
  const dig = () =>
    timeout(() => earn(100), 3000, { group, label: 'Dig' });

  function newRound() {
    group.stopAll();
    setCoins(0);
    round.start();
    income.start();
  }

  // Not in the group, or a pause would freeze the list too.
  const timers = createPolled(
    () => group.list().map((it) => `${it.label}: ${it.status}`),
    250,
  );

  return (
    <>
      <p class="readout" role="timer">
        {formatClock(round.remaining())} · ${coins()}
      </p>
      <div class="buttons">
        <button
          class="primary"
          aria-disabled={playing() ? 'false' : 'true'}
          onClick={() => playing() && dig()}
        >
          Dig for gold
        </button>
        <button onClick={group.pauseAll}>Pause all</button>
        <button onClick={group.resumeAll}>Resume all</button>
        <button onClick={newRound}>New round</button>
      </div>
      <ul class="timers">
        <For each={timers()}>{(line) => <li>{line}</li>}</For>
      </ul>
    </>
  );
}
