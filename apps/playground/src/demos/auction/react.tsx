import { useState } from 'react';
import { type Clock, formatClock, serverClock, sleep } from 'tickover';
import { TimeProvider, useCountdown } from 'tickover/react';

function Lot({ endsAt }: { endsAt: number }) {
  const [bid, setBid] = useState(120);
  const { remaining, status } = useCountdown({ until: endsAt });
  const sold = status === 'finished';

  return (
    <div className="well">
      <p className="readout" role="timer">
        {remaining === undefined ? '--:--' : formatClock(remaining)}
      </p>
      <button
        aria-disabled={sold}
        onClick={() => sold || setBid(bid + 10)}
      >
        {sold ? `Sold for $${bid}` : `Bid $${bid + 10}`}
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
