import { type ReactNode, useEffect } from 'react';
import { demos } from './catalog';
import { DemoSection } from './demo-section.react';
import { Hero } from './hero.react';
import { TopBar } from './top-bar.react';

export function Page(): ReactNode {
  // The browser may have looked for a link's target before it was rendered.
  useEffect(() => {
    document.getElementById(location.hash.slice(1))?.scrollIntoView({ behavior: 'instant' });
  }, []);

  return (
    <>
      <TopBar />
      <main id="top" className="column">
        <Hero />
        {demos.map((demo) => (
          <DemoSection key={demo.id} demo={demo} />
        ))}
      </main>
      <footer className="column">
        Tickover is MIT licensed. Each listing on this page is the file that runs above it, from{' '}
        <code>apps/playground/src/demos</code>.
      </footer>
    </>
  );
}
