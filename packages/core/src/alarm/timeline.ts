/*
 * Where countdowns, deadlines and stopwatches keep their time: a position in ms that rises to an end.
 * A stopwatch goes from 0 to its limit, and a countdown from minus its length to 0. While it runs,
 * the position is `offset` plus the clock's time, so no tick is counted. While it is paused, stopped
 * or finished, the position is `pausedAt`: a countdown paused with 5 s left has -5000 there.
 */
import { EPSILON } from '../clock/clock';

export interface Timeline {
  /** Whether it follows the wall clock, as for a date. If not, it follows monotonic time. */
  readonly byWall: boolean;
  /** The duration that it counts down, or with `byWall` the date, in epoch ms. Unset while off. */
  readonly target: number | undefined;
  /** The ms by which `add` has put the target off. */
  readonly added: number;
  /** The position at which it finishes. */
  readonly end: number;
  /** The position less the time on its clock. */
  readonly offset: number;
  /** The position, while it is not running. */
  readonly pausedAt: number | undefined;
}

export const enum TimelineChange {
  Target,
  Rewind,
  Limit,
  Move,
  Add,
  Resume,
  Pause,
  Correct,
  Finish,
}

export type TimelineEvent =
  | { type: TimelineChange.Target; target: number | undefined; byWall: boolean }
  | { type: TimelineChange.Limit; end: number }
  | { type: TimelineChange.Move; to: number }
  | { type: TimelineChange.Correct | TimelineChange.Add; by: number }
  | {
      type:
        | TimelineChange.Rewind
        | TimelineChange.Resume
        | TimelineChange.Pause
        | TimelineChange.Finish;
    };

export const OFF: Timeline = {
  byWall: false,
  target: undefined,
  added: 0,
  end: 0,
  offset: 0,
  pausedAt: 0,
};

/** Every transition of a timeline. `time` reads its clock, which a server never needs. */
export function transition(timeline: Timeline, event: TimelineEvent, time: () => number): Timeline {
  switch (event.type) {
    case TimelineChange.Target:
      return rewound({ ...timeline, target: event.target, byWall: event.byWall, added: 0 });
    case TimelineChange.Rewind:
      return rewound(timeline);
    case TimelineChange.Limit:
      return { ...timeline, end: event.end };
    case TimelineChange.Move:
      return {
        ...timeline,
        offset: timeline.byWall ? event.to - time() : 0,
        pausedAt: event.to,
      };
    case TimelineChange.Add: {
      const { offset, added, pausedAt } = timeline;
      const moved = pausedAt === undefined ? undefined : pausedAt + event.by;
      return { ...timeline, offset: offset + event.by, added: added - event.by, pausedAt: moved };
    }
    case TimelineChange.Resume:
      // A pause moves the end of a duration, but not a date.
      return {
        ...timeline,
        offset: timeline.byWall ? timeline.offset : timeline.pausedAt! - time(),
        pausedAt: undefined,
      };
    case TimelineChange.Pause:
      return { ...timeline, pausedAt: timeline.pausedAt ?? timeline.offset + time() };
    case TimelineChange.Correct: {
      // The clock was wrong by this much when it was read for the last pause or move. A move set the
      // time left, which stays. Otherwise the date stays, and the paused position was wrong.
      const { target, added, offset, pausedAt } = timeline;
      if (Math.abs(offset + target! + added) > EPSILON)
        return { ...timeline, offset: offset - event.by };
      return pausedAt === undefined ? timeline : { ...timeline, pausedAt: pausedAt + event.by };
    }
    case TimelineChange.Finish:
      return { ...timeline, pausedAt: timeline.end };
  }
}

function rewound(timeline: Timeline): Timeline {
  // A date stays where `add` has moved it.
  const added = timeline.byWall ? timeline.added : 0;
  const offset = 0 - (timeline.target ?? 0) - added;
  return { ...timeline, added, offset, pausedAt: timeline.byWall ? undefined : offset };
}
