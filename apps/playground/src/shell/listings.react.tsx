import type { ReactNode } from 'react';
import type { Listing } from './catalog';
import { CopyButton } from './copy-button.react';
import { highlight } from './highlight';

/** On a phone, an open listing would push the next one far down. */
const roomy = matchMedia('(min-width: 52rem)').matches;

export function Listings({ listings }: { listings: Listing[] }): ReactNode {
  return (
    <>
      <p className="caption hint">
        Each listing runs alone: install Tickover in a new Vite app, and paste it over{' '}
        <code>src/App.tsx</code>.
      </p>
      <div className="listings">
        {listings.map(({ name, code }, index) => (
          <details key={name} open={roomy && index < 2}>
            <summary>{name}</summary>
            <CopyButton />
            {/* Focusable, so that a long line can be scrolled by keyboard. */}
            <pre role="group" aria-label={`${name} listing`} tabIndex={0}>
              <code dangerouslySetInnerHTML={{ __html: highlight(code) }} />
            </pre>
          </details>
        ))}
      </div>
    </>
  );
}
