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
  Source,
  UNSTARTED,
  WaitReason,
  wasActiveBeforeRun,
} from './count';

export const enum IdleChange {
  Start,
  Stop,
  Pause,
  Resume,
  NewLimit,
  Check,
  Input,
  CountPending,
  News,
  Wait,
  Connect,
  Told,
}

export type IdleEvent =
  | {
      type:
        | IdleChange.Stop
        | IdleChange.Pause
        | IdleChange.Resume
        | IdleChange.Check
        | IdleChange.CountPending
        | IdleChange.Told;
    }
  | { type: IdleChange.Start; limit: number; warnBefore: number; from: number | undefined }
  | { type: IdleChange.NewLimit; limit: number; warnBefore: number }
  | { type: IdleChange.Input; source: Source.Event | Source.Activate }
  | { type: IdleChange.News; at: number }
  | { type: IdleChange.Wait; reason: WaitReason }
  | { type: IdleChange.Connect; shares: boolean };

/** How long each kind of wait lasts. */
const waitFor = (reason: WaitReason): number =>
  reason === WaitReason.Cached ? Infinity : reason === WaitReason.Asked ? 1000 : 200;
/** A timer that is later than this many ms was frozen, and not merely throttled. */
const LATE = 2000;
/** News that is older than this many ms has waited somewhere, and more may be behind it. */
const PROMPT = 1000;
/** How many pauses are kept apart, so that news that comes late can be placed among them. */
const MAX_PAUSES = 50;

/** What does not count in each state. A warning stays while the pointer moves to its button. */
const IGNORED: Record<Count['state'], Source[]> = {
  active: [],
  warning: [Source.Event, Source.EventInPause],
  idle: [Source.EventInPause],
};

/** Every transition of an idle timer. `slept` says that the wall clock has jumped ahead. */
export function transition(before: Count, event: IdleEvent, now: number, slept?: boolean): Count {
  const moved = moveTo(before, now);
  const count = missedPosts(before, now)
    ? wait(moved, slept ? WaitReason.Slept : WaitReason.Late)
    : moved;
  switch (event.type) {
    case IdleChange.Start: {
      const { limit, warnBefore, from } = event;
      const started = { ...count, started: true, limit, warnBefore, untold: true };
      if (from === undefined) return { ...started, activeAt: now, pauses: [] };
      const { activeAt, pauses } = wasActiveBeforeRun(started, from) ? count : UNSTARTED;
      const carried = { ...started, activeAt: Math.min(Math.max(activeAt, from), now), pauses };
      return judge(count.shares ? wait(carried, WaitReason.Asked) : carried);
    }
    case IdleChange.Stop: {
      // The last activity stays, for the other tabs to hear of.
      const { activeAt, shares, untold, toldAt } = count;
      return { ...UNSTARTED, now, activeAt, shares, untold, toldAt };
    }
    case IdleChange.Pause:
      return { ...count, pauses: [...fewPauses(count), [now, Infinity]] };
    case IdleChange.Resume:
      return { ...count, pauses: count.pauses.map(([from, to]) => [from, Math.min(to, now)]) };
    case IdleChange.NewLimit:
      return judge({ ...count, limit: event.limit, warnBefore: event.warnBefore });
    case IdleChange.Check:
      return check(count);
    case IdleChange.Input: {
      const isExplicit =
        event.source === Source.Activate || count.pending?.source === Source.Activate;
      const source = isExplicit
        ? Source.Activate
        : isPaused(count)
          ? Source.EventInPause
          : Source.Event;
      return { ...judge(count), pending: { at: now, source } };
    }
    case IdleChange.CountPending: {
      const { pending, state } = count;
      if (!pending || isUndecided(count)) return count;
      const rest = { ...count, pending: undefined };
      return IGNORED[state].includes(pending.source) ? rest : judge(note(rest, pending));
    }
    case IdleChange.News:
      return hear(count, { at: Math.min(event.at, now), source: Source.Tab });
    case IdleChange.Wait:
      return wait(count, event.reason);
    case IdleChange.Connect:
      return { ...count, shares: event.shares, untold: count.started, toldAt: -Infinity };
    case IdleChange.Told:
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
  return judge(wokeLate ? wait(count, WaitReason.Late) : count);
}

function hear(count: Count, news: Activity): Count {
  if (news.at <= count.activeAt) return count;
  const reason = count.wait?.reason ?? WaitReason.Late;
  const noted = note(count, news);
  if (count.now - news.at > PROMPT) {
    const awaitsMore =
      dueState(noted) !== 'active' && (reason === WaitReason.Late || reason === WaitReason.Backlog);
    return judge(awaitsMore ? wait(noted, WaitReason.Backlog) : noted);
  }
  if (news.at < limitAt(count, news.at)) return judge(noted);
  const own = count.pending?.at ?? -Infinity;
  const latest: Activity = { at: Math.max(own, news.at), source: Source.Activate };
  if (reason === WaitReason.Slept) return { ...count, pending: latest };
  if (reason !== WaitReason.Late) return judge(noted);
  // With no earlier news outstanding, the user really was away for the whole limit.
  const pending = own > news.at ? latest : news;
  return { ...count, state: 'idle', left: 0, wait: undefined, pending };
}

/** Counts from this activity, if it is the latest. */
function note(count: Count, { at, source }: Activity): Count {
  if (at <= count.activeAt) return count;
  const untold = source !== Source.Tab;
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

function wait(count: Count, reason: WaitReason): Count {
  return { ...count, wait: { reason, until: count.now + waitFor(reason) } };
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
