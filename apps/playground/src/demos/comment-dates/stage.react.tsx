import { type ReactNode, useState } from 'react';
import { toMilliseconds } from 'tickover';
import { usePolled } from 'tickover/react';
import { Pane } from '../../shell/pane.react';
import { SolidIsland } from '../../shell/solid-island.react';
import { JumpingClock } from './jumping-clock';
import { Thread as InReact, type Post } from './react';
import { Thread as InSolid } from './solid';

const JUMPS = {
  '+1 minute': toMilliseconds({ minutes: 1 }),
  '+1 hour': toMilliseconds({ hours: 1 }),
  '+1 day': toMilliseconds({ days: 1 }),
  '+1 week': toMilliseconds({ days: 7 }),
};

const postsAsOf = (now: number): Post[] => [
  {
    text: 'The bar stops short.',
    at: now - toMilliseconds({ days: 12 }),
  },
  { text: 'Same here.', at: now - toMilliseconds({ days: 1 }) },
  { text: 'Here is a fix.', at: now - toMilliseconds({ hours: 2 }) },
  { text: 'The tests pass.', at: now - toMilliseconds({ seconds: 170 }) },
  { text: 'Merged, thanks!', at: now },
];

const dates = new Intl.DateTimeFormat('en', {
  dateStyle: 'medium',
  timeStyle: 'medium',
});

export default function Stage(): ReactNode {
  const [clock] = useState(() => new JumpingClock());
  const [posts] = useState(() => postsAsOf(clock.wallNow()));
  // Polled, so that a press shows before the labels have noticed it.
  const time = usePolled(() => dates.format(clock.wallNow()), 100);

  return (
    <>
      <div className="toolbar">
        <div className="buttons" role="group" aria-label="Jump the clock">
          {Object.entries(JUMPS).map(([name, ms]) => (
            <button key={name} onClick={() => clock.jump(ms)}>
              {name}
            </button>
          ))}
          <button onClick={() => clock.jump(-clock.ahead)}>Reset</button>
        </div>
        <p className="clock hint">
          The clock says <b>{time}</b>
        </p>
      </div>
      <div className="panes">
        <Pane name="React">
          <InReact posts={posts} clock={clock} />
        </Pane>
        <Pane name="Solid">
          <SolidIsland component={InSolid} props={{ posts, clock }} />
        </Pane>
      </div>
    </>
  );
}
