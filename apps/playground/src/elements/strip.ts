/** The ms of the past that a strip shows. */
export const SPAN = 12_000;

/** A moment or a stretch of time, by `performance.now()`. One with no `end` is still going on. */
export interface Mark {
  kind: 'tick' | 'wait' | 'pending' | 'success' | 'failure' | 'aborted';
  start: number;
  end?: number;
}

/** Leaves out the marks that have scrolled out of sight. */
export const recent = (marks: Mark[], now: number): Mark[] =>
  marks.filter(({ end = now }) => now - end < SPAN);

/** Gives `strip` a child for each mark, with `now` at its right edge. */
export function paintStrip(strip: Element, marks: Mark[], now: number): void {
  while (strip.children.length > marks.length) strip.lastElementChild?.remove();
  marks.forEach(({ kind, start, end = now }, index) => {
    const child = strip.children[index] ?? strip.appendChild(document.createElement('i'));
    child.className = kind;
    child.setAttribute('style', `right:${share(now - end)};width:${share(end - start)}`);
    child.setAttribute('data-seconds', ((end - start) / 1000).toFixed(1));
  });
}

const share = (ms: number): string => `${(ms / SPAN) * 100}%`;
