import { type Controls, formatClock, type TimerStatus } from 'tickover';
import { group } from '../../group';

export interface Row {
  label: string;
  status: TimerStatus;
  reading: string;
}

export const readRows = (): Row[] =>
  group
    .list()
    .map((member) => ({
      label: member.label ?? 'Unnamed',
      status: member.status,
      reading: readingOf(member),
    }))
    .sort((a, b) => a.label.localeCompare(b.label));

/** A group holds timers, loops, countdowns and stopwatches alike. */
function readingOf(member: Controls): string {
  if ('count' in member) return `${member.count} fired`;
  if ('remaining' in member && typeof member.remaining === 'function') {
    return `${formatClock(member.remaining())} left`;
  }
  if ('elapsed' in member && typeof member.elapsed === 'function') {
    return formatClock(member.elapsed());
  }
  return '';
}
