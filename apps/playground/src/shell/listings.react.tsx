import { type ReactNode, useRef, useState } from 'react';
import { useTimeout } from 'tickover/react';
import type { Listing } from './catalog';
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
        {listings.map((listing, index) => (
          <details key={listing.name} open={roomy && index < 2}>
            <summary>{listing.name}</summary>
            <Source {...listing} />
          </details>
        ))}
      </div>
    </>
  );
}

function Source({ name, code }: Listing): ReactNode {
  const source = useRef<HTMLElement>(null);
  const [outcome, setOutcome] = useState<'Copied' | 'Selected'>();
  useTimeout(() => setOutcome(undefined), outcome ? 2000 : null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setOutcome('Copied');
    } catch {
      // A page on plain HTTP, as a phone sees the dev server, has no clipboard.
      getSelection()?.selectAllChildren(source.current!);
      setOutcome('Selected');
    }
  }

  return (
    <>
      <button aria-live="polite" onClick={copy}>
        {outcome ?? 'Copy'}
      </button>
      {/* Focusable, so that a long line can be scrolled by keyboard. */}
      <pre role="group" aria-label={`${name} listing`} tabIndex={0}>
        <code ref={source} dangerouslySetInnerHTML={{ __html: highlight(code) }} />
      </pre>
    </>
  );
}
