import type { ReactNode } from 'react';
import { Article } from './article.react';
import './docs.css';
import './table.css';
import { titleOf } from './files';
import { PageList } from './page-list.react';

export function DocsPage({ path }: { path: string }): ReactNode {
  return (
    <div className="docs">
      <title>{path === 'README.md' ? 'Tickover docs' : `${titleOf(path)} · Tickover`}</title>
      <a className="to-pages" href="#all-pages">
        All pages
      </a>
      <Article key={path} path={path} />
      <PageList path={path} />
    </div>
  );
}
