/*
 * What a server clock knows. It asks the server in rounds of three requests: one round when it is
 * first used, and another after each jump of the device's clock. A jump is either a sleep or someone
 * setting the clock, and only the server can say which.
 */
export interface SyncState {
  /** The server's time less the device's, by the best answer of the last round that had one. */
  readonly offset: number | undefined;
  /** The answer that ends are waiting for, until it comes or the wait times out. */
  readonly awaits: 'first answer' | 'answer after jump' | undefined;
  /** The device's wall-clock time less its monotonic time. A change in this is a jump. */
  readonly skew: number | undefined;
  /** The ms of jumps that are left out of the time while an answer is awaited. */
  readonly ignoredJump: number;
  /** The offset that applied before each jump, for the timestamps that were read then. */
  readonly pastOffsets: readonly number[];
  /** Changes whenever a request in flight becomes useless. */
  readonly round: number;
  readonly answersLeft: number;
  /** The shortest round trip of this round, in ms. */
  readonly roundTrip: number;
  /** Failed requests since the last answer. */
  readonly failures: number;
}

export type SyncEvent =
  | { type: 'use'; skew: number }
  | { type: 'answer'; offset: number; roundTrip: number }
  | { type: 'set'; offset: number; skew: number }
  | { type: 'jump'; skew: number; isInUse: boolean }
  | { type: 'fail' | 'time out' | 'release' };

const NEW_ROUND = { answersLeft: 3, roundTrip: Infinity, failures: 0 };
const ANSWERED = { awaits: undefined, ignoredJump: 0, failures: 0 };

export const initialState = (): SyncState => ({
  ...NEW_ROUND,
  offset: undefined,
  awaits: 'first answer',
  skew: undefined,
  ignoredJump: 0,
  pastOffsets: [],
  round: 0,
});

/** The ms to add to the device's time. */
export const offsetOf = (state: SyncState): number => (state.offset ?? 0) - state.ignoredJump;

/** Every transition of a server clock. */
export function transition(state: SyncState, event: SyncEvent): SyncState {
  const round = state.round + 1;
  switch (event.type) {
    case 'use':
      return { ...state, skew: state.skew ?? event.skew };
    case 'answer': {
      const { offset, roundTrip } = event.roundTrip < state.roundTrip ? event : state;
      return { ...state, ...ANSWERED, offset, roundTrip, answersLeft: state.answersLeft - 1 };
    }
    case 'set':
      return {
        ...state,
        ...ANSWERED,
        offset: event.offset,
        skew: event.skew,
        round,
        answersLeft: 0,
      };
    case 'fail':
      return { ...state, failures: state.failures + 1 };
    case 'time out':
      return { ...state, awaits: undefined, ignoredJump: 0 };
    case 'jump': {
      const { offset, pastOffsets } = state;
      return {
        ...state,
        ...NEW_ROUND,
        round,
        skew: event.skew,
        awaits: state.awaits ?? 'answer after jump',
        // With no user no answer is coming, so the jump is taken for a sleep, the likelier cause.
        ignoredJump: event.isInUse ? state.ignoredJump + event.skew - state.skew! : 0,
        pastOffsets: offset === undefined ? pastOffsets : [...pastOffsets, offsetOf(state)],
      };
    }
    case 'release':
      return { ...state, round, ignoredJump: 0, failures: 0 };
  }
}
