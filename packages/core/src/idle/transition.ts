import {
  type Activity,
  type Count,
  dueState,
  isPaused,
  isUndecided,
  isWaiting,
  limitAt,
  nextStateAt,
  type Pause,
  postedBy,
  UNSTARTED,
  type Wait,
  wasActiveBeforeRun,
} from './count';

export type IdleEvent =
  | { type: 'stop' | 'pause' | 'resume' | 'check' | 'count pending' | 'told' }
  | { type: 'start'; limit: number; warnBefore: number; from: number | undefined }
  | { type: 'new limit'; limit: number; warnBefore: number }
  | { type: 'input'; source: 'event' | 'activate' }
  | { type: 'news'; at: number }
  | { type: 'wait'; reason: Wait['reason'] }
  | { type: 'connect'; shares: boolean };

/** How long each kind of wait lasts. */
const WAITS = { late: 200, slept: 200, backlog: 200, asked: 1000, cached: Infinity };
/** A timer that is later than this many ms was frozen, and not merely throttled. */
const LATE = 2000;
/** News that is older than this many ms has waited somewhere, and more may be behind it. */
const PROMPT = 1000;
/** How many pauses are kept apart, so that news that comes late can be placed among them. */
const MAX_PAUSES = 50;

/** What does not count in each state. A warning stays while the pointer moves to its button. */
const IGNORED: Record<Count['state'], Activity['source'][]> = {
  active: [],
  warning: ['event', 'event in pause'],
  idle: ['event in pause'],
};

/** Every transition of an idle timer. `slept` says that the wall clock has jumped ahead. */
export function transition(before: Count, event: IdleEvent, now: number, slept?: boolean): Count {
  const moved = moveTo(before, now);
  const count = missedPosts(before, now) ? wait(moved, slept ? 'slept' : 'late') : moved;
  switch (event.type) {
    case 'start': {
      const { limit, warnBefore, from } = event;
      const started = { ...count, started: true, limit, warnBefore, untold: true };
      if (from === undefined) return { ...started, activeAt: now, pauses: [] };
      const { activeAt, pauses } = wasActiveBeforeRun(started, from) ? count : UNSTARTED;
      const carried = { ...started, activeAt: Math.min(Math.max(activeAt, from), now), pauses };
      return judge(count.shares ? wait(carried, 'asked') : carried);
    }
    case 'stop': {
      // The last activity stays, for the other tabs to hear of.
      const { activeAt, shares, untold, toldAt } = count;
      return { ...UNSTARTED, now, activeAt, shares, untold, toldAt };
    }
    case 'pause':
      return { ...count, pauses: [...fewPauses(count), [now, Infinity]] };
    case 'resume':
      return { ...count, pauses: count.pauses.map(([from, to]) => [from, Math.min(to, now)]) };
    case 'new limit':
      return judge({ ...count, limit: event.limit, warnBefore: event.warnBefore });
    case 'check':
      return check(count);
    case 'input': {
      const isExplicit = event.source === 'activate' || count.pending?.source === 'activate';
      const source = isExplicit ? 'activate' : isPaused(count) ? 'event in pause' : 'event';
      return { ...judge(count), pending: { at: now, source } };
    }
    case 'count pending': {
      const { pending, state } = count;
      if (!pending || isUndecided(count)) return count;
      const rest = { ...count, pending: undefined };
      return IGNORED[state].includes(pending.source) ? rest : judge(note(rest, pending));
    }
    case 'news':
      return hear(count, { at: Math.min(event.at, now), source: 'tab' });
    case 'wait':
      return wait(count, event.reason);
    case 'connect':
      return { ...count, shares: event.shares, untold: count.started, toldAt: -Infinity };
    case 'told':
      // Old news leaves the other tabs close to their limit, so it holds back no fresh news.
      return {
        ...count,
        untold: false,
        toldAt: now - count.activeAt > PROMPT ? count.toldAt : now,
      };
  }
}

/** Whether a sleep may have held up news in another tab that would still keep the user active. */
function missedPosts(count: Count, now: number): boolean {
  const due = postedBy(count);
  const missed = count.shares && !isWaiting(count, now) && count.now < due && now - due > LATE;
  return missed && count.started && !isPaused(count) && now < postedBy(count, limitAt(count));
}

/** Joins the two oldest pauses into one of their total length, once there are too many. */
function fewPauses({ pauses, activeAt }: Count): Count['pauses'] {
  if (pauses.length < MAX_PAUSES) return pauses;
  const [[from, to], [nextFrom, nextTo]] = pauses as [Pause, Pause];
  return [[nextFrom - to + Math.max(from, activeAt), nextTo], ...pauses.slice(2)];
}

/** Works out the state, unless it is to wait for news. */
function judge(count: Count): Count {
  if (isUndecided(count)) return count;
  const wait = isWaiting(count, count.now) ? count.wait : undefined;
  return { ...count, state: dueState(count), left: limitAt(count) - count.now, wait };
}

/** A frozen tab's timers can run ahead of the messages that waited with them. */
function check(count: Count): Count {
  const wokeLate = count.shares && !count.wait && count.now - nextStateAt(count) > LATE;
  return judge(wokeLate ? wait(count, 'late') : count);
}

function hear(count: Count, news: Activity): Count {
  if (news.at <= count.activeAt) return count;
  const reason = count.wait?.reason ?? 'late';
  const noted = note(count, news);
  if (count.now - news.at > PROMPT) {
    const awaitsMore = dueState(noted) !== 'active' && (reason === 'late' || reason === 'backlog');
    return judge(awaitsMore ? wait(noted, 'backlog') : noted);
  }
  if (news.at < limitAt(count, news.at)) return judge(noted);
  const own = count.pending?.at ?? -Infinity;
  const latest: Activity = { at: Math.max(own, news.at), source: 'activate' };
  if (reason === 'slept') return { ...count, pending: latest };
  if (reason !== 'late') return judge(noted);
  // With no earlier news outstanding, the user really was away for the whole limit.
  const pending = own > news.at ? latest : news;
  return { ...count, state: 'idle', left: 0, wait: undefined, pending };
}

/** Counts from this activity, if it is the latest. */
function note(count: Count, { at, source }: Activity): Count {
  if (at <= count.activeAt) return count;
  const untold = source !== 'tab';
  // The other tabs show the same warning or lock screen, so they are told of its end at once.
  const toldAt = untold && count.state !== 'active' ? -Infinity : count.toldAt;
  return {
    ...count,
    activeAt: at,
    untold,
    toldAt,
    pauses: count.pauses.filter(([, to]) => to > at),
  };
}

function wait(count: Count, reason: Wait['reason']): Count {
  return { ...count, wait: { reason, until: count.now + WAITS[reason] } };
}

/** If the device's clock was put back, all that was noted goes back with it. */
function moveTo(count: Count, now: number): Count {
  if (now >= count.now) return { ...count, now };
  const { activeAt, toldAt, pauses, pending, wait } = count;
  const shift = now - count.now;
  return {
    ...count,
    now,
    activeAt: activeAt + shift,
    toldAt: toldAt + shift,
    pauses: pauses.map(([from, to]) => [from + shift, to + shift]),
    pending: pending && { ...pending, at: pending.at + shift },
    wait: wait && { ...wait, until: wait.until + shift },
  };
}
