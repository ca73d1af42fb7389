/*
 * What countdowns, deadlines and stopwatches share: a position that moves up with time, from a
 * start to an end. A stopwatch goes from 0 to its limit, and a countdown from minus its length to 0.
 * The position is always computed from a clock, never by counting ticks.
 */
export interface Dial {
  /** Whether it follows the time of day. If not, it follows monotonic time. */
  readonly byWall: boolean;
  /** How far before 0 it starts: a duration, or by the wall the epoch ms of 0. Unset while off. */
  readonly lead: number | undefined;
  readonly end: number;
  /** The position less the time on its clock. */
  readonly offset: number;
  /** Where it stands, while it does not follow its clock. */
  readonly standing: number | undefined;
}

export type DialEvent =
  | { type: 'lead'; lead: number | undefined; byWall: boolean }
  | { type: 'limit'; end: number }
  | { type: 'move'; to: number }
  | { type: 'rewind' | 'run' | 'stand' | 'finish' };

export const OFF: Dial = {
  byWall: false,
  lead: undefined,
  end: 0,
  offset: 0,
  standing: 0,
};

export const positionOf = (dial: Dial, time: () => number): number =>
  dial.standing ?? dial.offset + time();

/** Every transition of a dial. `time` reads its clock, which a server never needs. */
export function turn(dial: Dial, event: DialEvent, time: () => number): Dial {
  switch (event.type) {
    case 'lead':
      return rewound({ ...dial, lead: event.lead, byWall: event.byWall });
    case 'rewind':
      return rewound(dial);
    case 'limit':
      return { ...dial, end: event.end };
    case 'move':
      return {
        ...dial,
        offset: dial.byWall ? event.to - time() : 0,
        standing: event.to,
      };
    case 'run':
      // A pause moves the end of a duration, but not a time of day.
      return {
        ...dial,
        offset: dial.byWall ? dial.offset : dial.standing! - time(),
        standing: undefined,
      };
    case 'stand':
      return { ...dial, standing: positionOf(dial, time) };
    case 'finish':
      return { ...dial, standing: dial.end };
  }
}

function rewound(dial: Dial): Dial {
  const offset = 0 - (dial.lead ?? 0);
  return { ...dial, offset, standing: dial.byWall ? undefined : offset };
}
