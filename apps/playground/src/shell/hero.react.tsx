import type { ReactNode } from 'react';
import { version } from '../../../../package.json';
import { docUrl } from '../docs/doc-url';

export function Hero(): ReactNode {
  return (
    <div className="hero">
      <div>
        <h1>
          One package for <em>every timer</em>
        </h1>
        <p>Countdowns, debounce, autosave, polls and idle users, for React and Solid.</p>
      </div>
      <div className="install">
        <code>npm install ./tickover-{version}.tgz</code>
        <p className="hint">
          On no registry yet: <code>npm pack</code> makes that file.{' '}
          <a href={docUrl('docs/install.md')}>Other ways</a>
        </p>
      </div>
    </div>
  );
}
