import type { MouseEvent, ReactNode } from 'react';

/** Takes the keyboard past the navigation, to the title of the demo or the page. */
export function SkipLink(): ReactNode {
  return (
    <a className="skip-link" href="#main" onClick={skip}>
      Skip to content
    </a>
  );
}

function skip(event: MouseEvent): void {
  // The hash names the demo, so it must not change.
  event.preventDefault();
  document.querySelector<HTMLElement>('.demo h2, article h1')?.focus();
}
