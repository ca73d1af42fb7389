import type { ReactNode } from 'react';
import { docUrl } from '../docs/doc-url';
import { SkipLink } from './skip-link.react';

export function TopBar(): ReactNode {
  return (
    <header className="top-bar">
      <div className="column">
        <SkipLink />
        <a className="brand" href="./">
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d="M12 3a9 9 0 1 1-9 9M12 12 6.5 6.5" />
          </svg>
          Tickover
        </a>
        <nav aria-label="Site">
          <a href="./#">Demos</a>
          <a href={docUrl('README.md')}>Docs</a>
          <a href={docUrl('docs/reference.md')}>Reference</a>
        </nav>
      </div>
    </header>
  );
}
