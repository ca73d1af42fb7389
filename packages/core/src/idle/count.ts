/* What an idle timer knows, and what can be read from that. All times are epoch ms. */
import type { IdleState } from './types';

/** What activity came from: an input event, a call of `activate()`, or another tab. */
export const enum Source {
  Event,
  EventInPause,
  Activate,
  Tab,
}

export interface Activity {
  readonly at: number;
  readonly source: Source;
}

export const enum WaitReason {
  /** This tab woke late. */
  Late,
  /** It slept while the others held news back. */
  Slept,
  /** It is reading a backlog of news. */
  Backlog,
  /** It has asked the others. */
  Asked,
  /** It is in the cache for Back and Forward. */
  Cached,
}

/** A time during which news from other tabs may yet keep the user active. */
export interface Wait {
  readonly reason: WaitReason;
  readonly until: number;
}

export type Pause = readonly [from: number, to: number];

export interface Count {
  /** Whether it has run since it was made or stopped. */
  readonly started: boolean;
  readonly state: IdleState;
  /** The ms that were left when `state` was last worked out. */
  readonly left: number;
  /** The limit, or 0 until it has one, and the warning. Once started, new ones wait out a pause. */
  readonly limit: number;
  readonly warnBefore: number;
  /** The last activity in any tab. A pause never moves it. */
  readonly activeAt: number;
  /** The pauses since then, which do not count. One that still lasts ends at `Infinity`. */
  readonly pauses: readonly Pause[];
  /** Activity that has yet to count, since the user may turn out to have been idle before it. */
  readonly pending: Activity | undefined;
  readonly wait: Wait | undefined;
  /** Whether it is on a channel, whether the tabs there lack `activeAt`, and its last fresh post. */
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
  limit: 0,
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

export const isWaiting = ({ wait }: Count, now: number): boolean => !!wait && now < wait.until;

/** When the limit is reached, given the pauses up to `time`. */
export function limitAt({ started, activeAt, limit, pauses, now }: Count, time = now): number {
  let end = started ? activeAt + limit : Infinity;
  for (const [from, to] of pauses)
    end += Math.max(0, Math.min(to, time) - Math.max(from, activeAt));
  return end;
}

/** Whether there was activity since a paused start that came before the limit, counted `from`. */
export function wasActiveBeforeRun({ pauses, activeAt, limit }: Count, from = Infinity): boolean {
  const pausedAt = pauses[0]?.[0] ?? Infinity;
  return pausedAt <= activeAt && pausedAt < from + limit;
}

/** The state that the last known activity makes for. */
export function dueState(count: Count): IdleState {
  const left = limitAt(count) - count.now;
  return left <= 0 ? 'idle' : left <= count.warnBefore ? 'warning' : 'active';
}

/** Whether a warning or idleness is due, which news that is on its way may yet avert. */
export function isUndecided(count: Count): boolean {
  if (!isWaiting(count, count.now)) return false;
  const due = dueState(count);
  return due !== 'active' && due !== count.state;
}

/** When the next state begins. */
export function nextStateAt(count: Count): number {
  if (count.state === 'idle') return Infinity;
  return limitAt(count) - (count.state === 'active' ? count.warnBefore : 0);
}

/** The ms between posts: they are few, but come well before the other tabs would warn. */
const postGap = ({ limit, warnBefore }: Count): number =>
  limit ? Math.min((limit - warnBefore) / 3, LONGEST_GAP) : SECOND;

export const nextPostAt = (count: Count): number => count.toldAt + postGap(count);

/** When the other tabs will have posted what they may be holding back since `time`. */
export const postedBy = (count: Count, time = count.activeAt): number => time + 2 * postGap(count);

/** When to wake for the limit, and for whatever else comes next. `Infinity` is never. */
export function wakeUps(count: Count): { limit: number; step: number } {
  const { started, state, wait, left } = count;
  const counts = started && state !== 'idle' && !isPaused(count);
  const limit = counts ? limitAt(count) : Infinity;
  const beforeLimit =
    state === 'active' ? count.warnBefore : (Math.ceil(left / SECOND) - 1) * SECOND;
  const waitEnd = wait?.reason === WaitReason.Cached ? undefined : wait?.until;
  // Waking for each turn to post, with or without news, spares input events all work on timers.
  // Waking after the other tabs' turn shows whether a sleep has held up their news.
  const turns = count.shares ? [nextPostAt(count), counts ? postedBy(count) : Infinity] : [];
  const post = Math.min(...turns.filter((time) => time > count.now));
  return {
    limit: Math.max(limit, waitEnd ?? -Infinity),
    step: Math.min(waitEnd ?? (counts ? limit - beforeLimit : Infinity), post),
  };
}
