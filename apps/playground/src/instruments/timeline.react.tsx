import { type ReactNode, useRef } from 'react';
import { frameClock } from 'tickover';
import { useInterval } from 'tickover/react';
import { type Log, type Mark, SPAN } from './log';
import './timeline.css';

interface TimelineProps {
  log: Log;
  /** What the marks are, such as "Ticks". */
  of: string;
  /** Keeps the last marks in sight, where they would scroll away. */
  frozen?: boolean;
}

const PAINT_EVERY = matchMedia('(prefers-reduced-motion: reduce)').matches ? 500 : 0;

/** The marks of a log on a strip that scrolls, with the present at its right edge. */
export function Timeline({ log, of, frozen }: TimelineProps): ReactNode {
  const strip = useRef<HTMLDivElement>(null);

  function frame(): void {
    const now = (frozen && log.marks.at(-1)?.end) || performance.now();
    if (strip.current) paint(strip.current, log.marks, now);
  }
  useInterval(frame, PAINT_EVERY, { clock: frameClock });

  const label = `${of} in the last ${SPAN / 1000} seconds`;
  return <div ref={strip} className="timeline" role="img" aria-label={label} />;
}

function paint(strip: Element, marks: Mark[], now: number): void {
  while (strip.children.length > marks.length) strip.lastElementChild?.remove();
  marks.forEach(({ kind, start, end = now }, index) => {
    const child = strip.children[index] ?? strip.appendChild(document.createElement('i'));
    child.className = kind;
    child.setAttribute('style', `right:${share(now - end)};width:${share(end - start)}`);
    child.setAttribute('data-seconds', ((end - start) / 1000).toFixed(1));
  });
}

const share = (ms: number): string => `${(ms / SPAN) * 100}%`;
