/** @jsxImportSource solid-js */
import { createSignal } from 'solid-js';
import { type Clock, formatClock, serverClock, sleep } from 'tickover';
import { createCountdown, TimeProvider } from 'tickover/solid';

function Lot(props: { endsAt: number }) {
  const [bid, setBid] = createSignal(120);
  const countdown = createCountdown({ until: () => props.endsAt });
  const sold = () => countdown.status === 'finished';
  const time = () => {
    const remaining = countdown.remaining();
    return remaining === undefined ? '--:--' : formatClock(remaining);
  };

  return (
    <div class="well">
      <p class="readout" role="timer">
        {time()}
      </p>
      <button
        aria-disabled={sold() ? 'true' : 'false'}
        onClick={() => sold() || setBid(bid() + 10)}
      >
        {sold() ? `Sold for $${bid()}` : `Bid $${bid() + 10}`}
      </button>
    </div>
  );
}

export function Auction(props: { clock: Clock; endsAt: number }) {
  return (
    <TimeProvider clock={props.clock}>
      <Lot endsAt={props.endsAt} />
    </TimeProvider>
  );
}

// Stands in for a server, by which this device is 3 minutes fast.
const serverTime = () => Date.now() - 180_000;
const clock = serverClock(async ({ signal }) => {
  await sleep(100, { signal });
  return serverTime();
});
const endsAt = serverTime() + 120_000;

export default function App() {
  return <Auction clock={clock} endsAt={endsAt} />;
}
