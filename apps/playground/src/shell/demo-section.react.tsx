import type { ReactNode } from 'react';
import type { Demo } from './catalog';
import { Pane } from './pane.react';
import { SolidIsland } from './solid-island.react';
import { Sources } from './source.react';

export function DemoSection({ demo }: { demo: Demo }): ReactNode {
  const { id, Stage } = demo;
  return (
    <section id={id} className="demo" aria-labelledby={`${id}-title`}>
      <h2 id={`${id}-title`}>{demo.title}</h2>
      <p className="summary">{demo.summary}</p>
      <div className="card">
        {Stage ? <Stage /> : <SideBySide {...demo} />}
        <Sources folder={id} files={demo.sources} />
      </div>
    </section>
  );
}

function SideBySide({ InReact, InSolid }: Demo): ReactNode {
  return (
    <div className="panes">
      {InReact && (
        <Pane name="React">
          <InReact />
        </Pane>
      )}
      {InSolid && (
        <Pane name="Solid">
          <SolidIsland component={InSolid} props={{}} />
        </Pane>
      )}
    </div>
  );
}
