import type { ReactNode } from 'react';
import { contents } from './contents';
import { docUrl } from './doc-url';
import { titleOf } from './files';

/** Links to the pages of the manual, with the one at `path` marked. */
export function PageList({ path }: { path: string }): ReactNode {
  const linkTo = (page: string, title = titleOf(page)): ReactNode => (
    <a key={page} href={docUrl(page)} aria-current={page === path && 'page'}>
      {title}
    </a>
  );

  return (
    <nav id="all-pages" ref={showCurrent} className="page-list" aria-label="Docs">
      <div className="chips">{linkTo('README.md', 'Overview')}</div>
      {contents.map(({ name, paths }) => (
        <div key={name} className="chips">
          <h2>{name}</h2>
          {paths.map((page) => linkTo(page))}
        </div>
      ))}
    </nav>
  );
}

/** Scrolls the list alone: `scrollIntoView` would move the page, and where Tab starts from. */
function showCurrent(list: HTMLElement | null): (() => void) | undefined {
  const link = list?.querySelector<HTMLElement>('[aria-current=page]');
  if (!list || !link) return;
  // Whenever it is laid out anew, as WebKit does once it has the styles.
  const observer = new ResizeObserver(() => {
    const isBelow = link.offsetTop + link.offsetHeight > list.clientHeight;
    if (isBelow) list.scrollTop = link.offsetTop - list.clientHeight / 2;
  });
  observer.observe(list);
  return () => observer.disconnect();
}
