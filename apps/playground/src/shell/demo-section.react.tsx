import { type ReactNode, useEffect, useRef } from 'react';
import { docUrl } from '../docs/doc-url';
import type { Demo } from './catalog';
import { Listings } from './listings.react';
import { Pane } from './pane.react';
import { scrollOnArrival } from './scroll-position';
import { SolidIsland } from './solid-island.react';

export function DemoSection({ demo, chosen }: { demo: Demo; chosen: boolean }): ReactNode {
  const { id, Stage } = demo;
  const title = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (chosen) return scrollOnArrival(() => goTo(title.current!));
  }, [chosen]);

  return (
    <section className="demo" data-demo={id} aria-labelledby="demo-title">
      <h2 id="demo-title" ref={title} tabIndex={-1}>
        {demo.title}
      </h2>
      <p className="summary">
        {demo.summary} <a href={docUrl(demo.doc)}>More in the docs</a>
      </p>
      <div className="card">
        {Stage ? <Stage /> : <SideBySide {...demo} />}
        <Listings listings={demo.listings} />
      </div>
    </section>
  );
}

/** Scrolls only where the demo would be out of sight, so that the links stay under the pointer. */
function goTo(title: HTMLElement): void {
  const { top } = title.getBoundingClientRect();
  title.focus({ preventScroll: true });
  if (top < 0 || top > innerHeight * 0.6) title.scrollIntoView();
}

function SideBySide({ InReact, InSolid }: Demo): ReactNode {
  return (
    <div className="panes">
      <Pane name="React">
        <InReact />
      </Pane>
      {InSolid && (
        <Pane name="Solid">
          <SolidIsland component={InSolid} props={{}} />
        </Pane>
      )}
    </div>
  );
}
