import { type ReactNode, useState } from 'react';
import { Pane } from '../../shell/pane.react';
import { SolidIsland } from '../../shell/solid-island.react';
import { Editor as InReact } from './react';
import { Editor as InSolid } from './solid';
import { useServer } from './use-server.react';

const FAULTS = [
  { name: 'Failing server', status: 503 },
  { name: 'Refusing server', status: 403 },
];

export default function Stage(): ReactNode {
  const [isSlow, setSlow] = useState(false);
  const [fault, setFault] = useState<number>();
  const react = useServer(isSlow, fault);
  const solid = useServer(isSlow, fault);

  return (
    <>
      <div className="toolbar">
        <div className="buttons">
          <button aria-pressed={isSlow} onClick={() => setSlow(!isSlow)}>
            Slow server
          </button>
          {FAULTS.map(({ name, status }) => (
            <button
              key={name}
              aria-pressed={status === fault}
              onClick={() =>
                setFault(status === fault ? undefined : status)
              }
            >
              {name}
            </button>
          ))}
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
        failed, and the number after it is the wait in seconds. A failing
        server answers 503, which is tried again. A refusing one answers
        403, which waits for new text or for "Save now".
      </p>
    </>
  );
}
