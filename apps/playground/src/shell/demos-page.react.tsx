import { type ReactNode, useSyncExternalStore } from 'react';
import { demos } from './catalog';
import { DemoSection } from './demo-section.react';
import { Hero } from './hero.react';

/** Links to every demo, and runs the one that the address names. */
export function DemosPage(): ReactNode {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const chosen = demos.find(({ id }) => hash === `#${id}`);
  const demo = chosen ?? demos[0]!;

  return (
    <>
      <title>{chosen ? `${chosen.name} · Tickover` : 'Tickover playground'}</title>
      <Hero />
      <nav className="chips" aria-label="Demos">
        {demos.map(({ id, name }) => (
          <a key={id} href={`#${id}`} aria-current={id === demo.id && 'page'}>
            {name}
          </a>
        ))}
      </nav>
      <DemoSection key={demo.id} demo={demo} chosen={demo === chosen} />
    </>
  );
}

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}
