/*
 * What countdowns, deadlines and stopwatches share: a position that moves up with time, from a
 * start to an end. A stopwatch goes from 0 to its limit, and a countdown from minus its length to 0.
 * The position is always computed from a clock, never by counting ticks.
 */
export interface Timeline {
  /** Whether it follows the time of day. If not, it follows monotonic time. */
  readonly byWall: boolean;
  /** How far before 0 it starts: a duration, or by the wall the epoch ms of 0. Unset while off. */
  readonly target: number | undefined;
  readonly end: number;
  /** The position less the time on its clock. */
  readonly offset: number;
  /** Where it stands, while it does not follow its clock. */
  readonly pausedAt: number | undefined;
}

export type TimelineEvent =
  | { type: 'target'; target: number | undefined; byWall: boolean }
  | { type: 'limit'; end: number }
  | { type: 'move'; to: number }
  | { type: 'rewind' | 'resume' | 'pause' | 'finish' };

export const OFF: Timeline = {
  byWall: false,
  target: undefined,
  end: 0,
  offset: 0,
  pausedAt: 0,
};

export const positionOf = (timeline: Timeline, time: () => number): number =>
  timeline.pausedAt ?? timeline.offset + time();

/** Every transition of a dial. `time` reads its clock, which a server never needs. */
export function transition(timeline: Timeline, event: TimelineEvent, time: () => number): Timeline {
  switch (event.type) {
    case 'target':
      return rewound({ ...timeline, target: event.target, byWall: event.byWall });
    case 'rewind':
      return rewound(timeline);
    case 'limit':
      return { ...timeline, end: event.end };
    case 'move':
      return {
        ...timeline,
        offset: timeline.byWall ? event.to - time() : 0,
        pausedAt: event.to,
      };
    case 'resume':
      // A pause moves the end of a duration, but not a time of day.
      return {
        ...timeline,
        offset: timeline.byWall ? timeline.offset : timeline.pausedAt! - time(),
        pausedAt: undefined,
      };
    case 'pause':
      return { ...timeline, pausedAt: positionOf(timeline, time) };
    case 'finish':
      return { ...timeline, pausedAt: timeline.end };
  }
}

function rewound(timeline: Timeline): Timeline {
  const offset = 0 - (timeline.target ?? 0);
  return { ...timeline, offset, pausedAt: timeline.byWall ? undefined : offset };
}
