import { type ReactNode, useEffect, useRef, useState } from 'react';
import { demos } from './catalog';

export function TopBar(): ReactNode {
  const current = useSectionInView();
  const nav = useRef<HTMLElement>(null);

  // On a phone only a few links fit, and the current one should be among them.
  useEffect(() => {
    const link = nav.current?.querySelector<HTMLElement>(`[href="#${current}"]`);
    if (link) nav.current?.scrollTo({ left: link.offsetLeft - nav.current.offsetLeft - 32 });
  }, [current]);

  return (
    <header className="top-bar">
      <div className="column">
        <a className="brand" href="#top">
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d="M12 3a9 9 0 1 1-9 9M12 12 6.5 6.5" />
          </svg>
          Tickover
        </a>
        <nav ref={nav} aria-label="Demos">
          {demos.map(({ id, name }) => (
            <a key={id} href={`#${id}`} aria-current={id === current && 'location'}>
              {name}
            </a>
          ))}
        </nav>
      </div>
    </header>
  );
}

/** The id of the demo that last crossed a line near the top of the window. */
function useSectionInView(): string | undefined {
  const [id, setId] = useState<string>();
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.forEach((entry) => entry.isIntersecting && setId(entry.target.id)),
      { rootMargin: '-20% 0px -79%' },
    );
    document.querySelectorAll('.demo').forEach((section) => observer.observe(section));
    return () => observer.disconnect();
  }, []);
  return id;
}
