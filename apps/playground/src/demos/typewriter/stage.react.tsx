import type { ReactNode } from 'react';
import { Watched } from '../../instruments/watched.react';
import { Pane } from '../../shell/pane.react';
import { SolidIsland } from '../../shell/solid-island.react';
import InReact from './react';
import InSolid from './solid';

const WATCH = { selector: 'p', names: ['Characters'] };

export default function Stage(): ReactNode {
  return (
    <div className="panes">
      <Pane name="React">
        <Watched {...WATCH}>
          <InReact />
        </Watched>
      </Pane>
      <Pane name="Solid">
        <Watched {...WATCH}>
          <SolidIsland component={InSolid} props={{}} />
        </Watched>
      </Pane>
    </div>
  );
}
