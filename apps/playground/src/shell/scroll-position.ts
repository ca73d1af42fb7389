const KEY = 'scrollY';

const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];

/**
 * Calls `scroll` once the page has loaded, since WebKit runs scripts before it has the styles. It
 * leaves alone a page that returns to its place after a reload, Back or Forward.
 */
export function scrollOnArrival(scroll: () => void): () => void {
  if (document.readyState === 'complete') scroll();
  else if (navigation?.type === 'navigate') addEventListener('load', scroll);
  return () => removeEventListener('load', scroll);
}

/**
 * At a reload, Firefox and WebKit would go to the heading in the address, and WebKit at times to the
 * top. Call this after the first render.
 */
export function keepScrollOnReload(): void {
  try {
    const saved = sessionStorage.getItem(KEY);
    addEventListener('pagehide', () => sessionStorage.setItem(KEY, String(scrollY)));
    if (saved && navigation?.type === 'reload') returnTo(Number(saved));
  } catch {
    // Storage is refused where cookies are blocked. The browser then chooses the place.
  }
}

function returnTo(top: number): void {
  // WebKit may look for the heading even after the load, so until then the address names none.
  const { href, pathname, search, hash } = location;
  const hasHeading = document.getElementById(hash.slice(1)) !== null;
  if (hasHeading) history.replaceState(null, '', pathname + search);
  addEventListener('load', () =>
    requestAnimationFrame(() => {
      scrollTo({ top });
      if (hasHeading) history.replaceState(null, '', href);
    }),
  );
}
