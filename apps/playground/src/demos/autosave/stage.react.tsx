import { type ReactNode, useState } from 'react';
import { Pane } from '../../shell/pane.react';
import { SolidIsland } from '../../shell/solid-island.react';
import { Editor as InReact } from './react';
import { Editor as InSolid } from './solid';
import { useServer } from './use-server.react';

export default function Stage(): ReactNode {
  const [isSlow, setSlow] = useState(false);
  const [isFailing, setFailing] = useState(false);
  const react = useServer(isSlow, isFailing);
  const solid = useServer(isSlow, isFailing);

  return (
    <>
      <div className="toolbar">
        <div className="buttons">
          <button aria-pressed={isSlow} onClick={() => setSlow(!isSlow)}>
            Slow server
          </button>
          <button
            aria-pressed={isFailing}
            onClick={() => setFailing(!isFailing)}
          >
            Failing server
          </button>
        </div>
      </div>
      <div className="panes">
        <Pane name="React">
          <InReact store={react.store} />
          {react.view}
        </Pane>
        <Pane name="Solid">
          <SolidIsland
            component={InSolid}
            props={{ store: solid.store }}
          />
          {solid.view}
        </Pane>
      </div>
      <p className="caption hint">
        Each block is a request to a pretend server. A tall red one
        failed, and the number after it is the wait in seconds.
      </p>
    </>
  );
}
