import { type ReactNode, useEffect } from 'react';
import { docUrl } from './doc-url';
import './docs.css';
import { contents, pages, titleOf } from './files';
import { toHtml } from './markdown';

const NOT_FOUND = '# No such page\n\nChoose another from the list.';

/** `docs/reference/react.md` is within `docs/reference.md`. */
const isWithin = (path: string, page: string): boolean =>
  path === page || path.startsWith(page.replace(/\.md$/, '/'));

export default function DocsPage({ path }: { path: string }): ReactNode {
  const markdown = pages.get(path);

  // The browser looked for the link's target before it was rendered.
  useEffect(() => {
    document.getElementById(location.hash.slice(1))?.scrollIntoView({ behavior: 'instant' });
  }, []);

  return (
    <div className="docs">
      <title>{path === 'README.md' ? 'Tickover docs' : `${titleOf(path)} · Tickover`}</title>
      <a className="to-pages" href="#all-pages">
        All pages
      </a>
      <nav id="all-pages" className="chips" aria-label="Docs">
        {contents.map((page) => (
          <a key={page} href={docUrl(page)} aria-current={isWithin(path, page) && 'page'}>
            {page === 'README.md' ? 'Overview' : titleOf(page)}
          </a>
        ))}
      </nav>
      <article dangerouslySetInnerHTML={{ __html: toHtml(path, markdown ?? NOT_FOUND) }} />
    </div>
  );
}
