import { type ReactNode, useState } from 'react';
import { type Clock, serverClock, sleep } from 'tickover';
import { Pane } from '../../shell/pane.react';
import { SolidIsland } from '../../shell/solid-island.react';
import { Auction as InReact } from './react';
import { Auction as InSolid } from './solid';

const WRONG_BY = 180_000;
const LENGTH = 120_000;

/** The real clock plays the server's, beside a device whose clock can be set. */
function makeClocks() {
  let ahead = 0;
  const device: Clock = {
    now: () => performance.now(),
    wallNow: () => Date.now() + ahead,
    setTimeout: (callback, ms) => setTimeout(callback, ms),
    clearTimeout: (id) => clearTimeout(id as number),
  };
  const server = serverClock(
    async ({ signal }) => {
      await sleep(60, { signal });
      const time = Date.now();
      await sleep(60, { signal });
      return time;
    },
    { clock: device },
  );
  return {
    clocks: Object.entries({
      'Server’s clock': server,
      'Device’s clock': device,
    }),
    setAhead: (ms: number) => void (ahead = ms),
  };
}

export default function Stage(): ReactNode {
  const [{ clocks, setAhead }] = useState(makeClocks);
  const [endsAt, setEndsAt] = useState(() => Date.now() + LENGTH);
  const [isWrong, setIsWrong] = useState(false);

  function toggle(): void {
    setAhead(isWrong ? 0 : WRONG_BY);
    setIsWrong(!isWrong);
  }

  const lots = (render: (clock: Clock) => ReactNode): ReactNode => (
    <div className="lots" key={endsAt}>
      {clocks.map(([name, clock]) => (
        <figure key={name}>
          <figcaption className="hint">{name}</figcaption>
          {render(clock)}
        </figure>
      ))}
    </div>
  );

  return (
    <>
      <div className="toolbar">
        <div className="buttons">
          <button aria-pressed={isWrong} onClick={toggle}>
            Device is 3 minutes fast
          </button>
          <button onClick={() => setEndsAt(Date.now() + LENGTH)}>
            New auction
          </button>
        </div>
      </div>
      <div className="panes">
        <Pane name="React">
          {lots((clock) => (
            <InReact clock={clock} endsAt={endsAt} />
          ))}
        </Pane>
        <Pane name="Solid">
          {lots((clock) => (
            <SolidIsland component={InSolid} props={{ clock, endsAt }} />
          ))}
        </Pane>
      </div>
    </>
  );
}
