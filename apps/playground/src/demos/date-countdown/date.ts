import type { TimerStatus } from 'tickover';

export const NEW_YEAR = `${new Date().getFullYear() + 1}-01-01T00:00`;

export const UNITS = ['days', 'hours', 'minutes', 'seconds'] as const;

export const CAPTIONS: Record<TimerStatus, string> = {
  running: 'Counting down, in your time zone.',
  paused: 'Paused.',
  stopped: 'Enter a whole date and time.',
  finished: 'That moment has passed.',
};

/** An empty or half-typed field gives `null`. */
export function toDate(text: string): Date | null {
  const date = new Date(text);
  return Number.isNaN(date.getTime()) ? null : date;
}
