import type { ReactNode } from 'react';
import { docUrl } from './doc-url';
import { contents, titleOf } from './files';

/** `docs/reference/react.md` is within `docs/reference.md`. */
const isWithin = (path: string, page: string): boolean =>
  path === page || path.startsWith(page.replace(/\.md$/, '/'));

/** Links to the pages of the manual, with the one at `path` marked. */
export function PageList({ path }: { path: string }): ReactNode {
  return (
    <nav id="all-pages" className="chips" aria-label="Docs">
      {contents.map((page) => (
        <a key={page} href={docUrl(page)} aria-current={isWithin(path, page) && 'page'}>
          {page === 'README.md' ? 'Overview' : titleOf(page)}
        </a>
      ))}
    </nav>
  );
}
