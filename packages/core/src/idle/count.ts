/* What an idle timer knows, and what can be read from that. All times are epoch ms. */
import type { IdleState } from './types';

/** Activity, from an input event, a call of `activate()`, or another tab. */
export interface Activity {
  readonly at: number;
  readonly source: 'event' | 'event in pause' | 'activate' | 'tab';
}

/**
 * A time during which news from other tabs may yet keep the user active, because this tab woke
 * `'late'`, is reading a `'backlog'`, has `'asked'` them, or is `'cached'` for Back and Forward.
 */
export interface Wait {
  readonly reason: 'late' | 'backlog' | 'asked' | 'cached';
  readonly until: number;
}

export interface Count {
  /** Whether it has run since it was made or stopped. */
  readonly started: boolean;
  readonly state: IdleState;
  /** The ms that were left when `state` was last worked out. */
  readonly left: number;
  /** The limit and the warning in force. New ones wait for the end of a pause. */
  readonly limit: number;
  readonly warnBefore: number;
  /** The last activity in any tab. A pause never moves it. */
  readonly activeAt: number;
  /** The pauses since then, which do not count. One that still lasts ends at `Infinity`. */
  readonly pauses: readonly (readonly [from: number, to: number])[];
  /** Activity that has yet to count, since the user may turn out to have been idle before it. */
  readonly pending: Activity | undefined;
  readonly wait: Wait | undefined;
  /** Whether it is on a channel, whether the tabs there lack `activeAt`, and when it last posted. */
  readonly shares: boolean;
  readonly untold: boolean;
  readonly toldAt: number;
  /** The time of the last transition. An earlier one means that the clock was put back. */
  readonly now: number;
}

export const UNSTARTED: Count = {
  started: false,
  state: 'active',
  left: Infinity,
  limit: Infinity,
  warnBefore: 0,
  activeAt: -Infinity,
  pauses: [],
  pending: undefined,
  wait: undefined,
  shares: false,
  untold: false,
  toldAt: -Infinity,
  now: -Infinity,
};

export const SECOND = 1000;
/** The most ms for which news of activity is held back. */
const LONGEST_GAP = 20_000;

export const isPaused = ({ pauses }: Count): boolean => pauses.at(-1)?.[1] === Infinity;

/** When the limit is reached, given the pauses up to `time`. */
export function limitAt({ activeAt, limit, pauses, now }: Count, time = now): number {
  let end = activeAt + limit;
  for (const [from, to] of pauses)
    end += Math.max(0, Math.min(to, time) - Math.max(from, activeAt));
  return end;
}

/** The state that the last known activity makes for. */
export function dueState(count: Count): IdleState {
  const left = limitAt(count) - count.now;
  return left <= 0 ? 'idle' : left <= count.warnBefore ? 'warning' : 'active';
}

/** Whether a warning or idleness is due, which news that is on its way may yet avert. */
export function isUndecided(count: Count): boolean {
  if (!count.wait || count.now >= count.wait.until) return false;
  const due = dueState(count);
  return due !== 'active' && due !== count.state;
}

/** When the next state begins. */
export function nextStateAt(count: Count): number {
  if (count.state === 'idle') return Infinity;
  return limitAt(count) - (count.state === 'active' ? count.warnBefore : 0);
}

/** When it may next post: seldom, but well before the other tabs would warn. */
export const nextPostAt = ({ toldAt, limit, warnBefore }: Count): number =>
  toldAt + Math.min((limit - warnBefore) / 3, LONGEST_GAP);

/** When to wake for the limit, and for whatever else comes next. `Infinity` is never. */
export function wakeUps(count: Count): { limit: number; step: number } {
  const { started, state, wait, left } = count;
  const counts = started && state !== 'idle' && !isPaused(count);
  const limit = counts ? limitAt(count) : Infinity;
  const beforeLimit =
    state === 'active' ? count.warnBefore : (Math.ceil(left / SECOND) - 1) * SECOND;
  const waitEnd = wait?.reason === 'cached' ? undefined : wait?.until;
  // Waking for each turn to post, with or without news, spares input events all work on timers.
  const post = count.shares && nextPostAt(count) > count.now ? nextPostAt(count) : Infinity;
  return {
    limit: Math.max(limit, waitEnd ?? -Infinity),
    step: Math.min(waitEnd ?? (counts ? limit - beforeLimit : Infinity), post),
  };
}
