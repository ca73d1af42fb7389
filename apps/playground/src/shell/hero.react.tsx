import type { ReactNode } from 'react';
import { version } from '../../../../package.json';
import { docUrl } from '../docs/doc-url';

export function Hero(): ReactNode {
  return (
    <div className="hero">
      <div>
        <h1>
          Timers that <em>keep their place</em>
        </h1>
        <p>Timeouts, polls, countdowns and debounce for React and Solid.</p>
      </div>
      <div className="install">
        <code>npm install ./tickover-{version}.tgz</code>
        <p className="hint">
          On no registry yet: <code>npm pack</code> makes that file.{' '}
          <a href={docUrl('README.md#install')}>Other ways</a>
        </p>
      </div>
    </div>
  );
}
