import type { AutosaveState } from './types';

/** A value that was given to `save`. Later ones have higher versions, in whichever autosave. */
export interface Edit {
  readonly value: unknown;
  readonly version: number;
}

export interface Call {
  /** Counts the calls for one key, from 1. */
  readonly number: number;
  readonly version: number;
  /** It no longer holds up the next call, but may still reach the server. */
  readonly aborted: boolean;
}

/** When an unsent value goes. */
export const enum Turn {
  /** After its debounce. */
  AfterWait,
  /** After the wait that follows a failure. */
  OnRetry,
  /** Only on `flush()` or at the end, since the server has refused it. */
  IfAsked,
  /** Once `heldUntil` has passed, and no call is in flight. */
  AfterHold,
  /** Once no call is in flight. */
  Next,
  /** Even beside one. */
  Now,
}

/** All that is known about saving under one key. */
export interface Draft {
  /** The value that has yet to be sent, or to be sent again. */
  readonly unsent: Edit | undefined;
  readonly goes: Turn;
  /** The value of the latest call, unless `cancel()` has dropped it. */
  readonly sent: Edit | undefined;
  readonly calls: readonly Call[];
  /** The version that the server is known to have. */
  readonly savedVersion: number;
  /** Whether the latest call has failed, with no value since. */
  readonly failed: boolean;
  /** The monotonic time until which the server has asked to be left alone. */
  readonly heldUntil: number;
  /** Calls so far, and failures since the last success. */
  readonly count: number;
  readonly failures: number;
  readonly error: unknown;
  /** When the last success was. A `serverClock` may correct that afterwards. */
  readonly savedAt: (() => number) | undefined;
}

export const enum DraftChange {
  Save,
  FallDue,
  PageHides,
  Flush,
  PageEnds,
  HoldEnds,
  PageReturns,
  Overwritten,
  Call,
  Cancel,
  Succeed,
  Fail,
  Abandon,
  SettleLate,
}

/** What cuts short the wait of an unsent value, from the weakest reason to the strongest. */
export type Reason =
  DraftChange.FallDue | DraftChange.PageHides | DraftChange.Flush | DraftChange.PageEnds;

export type DraftEvent =
  | { type: DraftChange.Save; edit: Edit }
  | {
      type:
        | Reason
        | DraftChange.HoldEnds
        | DraftChange.PageReturns
        | DraftChange.Overwritten
        | DraftChange.Call
        | DraftChange.Cancel;
    }
  | { type: DraftChange.Succeed; call: Call; at: () => number }
  | {
      type: DraftChange.Fail;
      call: Call;
      error: unknown;
      aborted: boolean;
      refused: boolean;
      until: number;
    }
  | { type: DraftChange.Abandon | DraftChange.SettleLate; call: Call };

export const UNEDITED: Draft = {
  unsent: undefined,
  goes: Turn.AfterWait,
  sent: undefined,
  calls: [],
  savedVersion: 0,
  failed: false,
  heldUntil: -Infinity,
  count: 0,
  failures: 0,
  error: undefined,
  savedAt: undefined,
};

export const inFlight = ({ calls }: Draft): Call[] => calls.filter(({ aborted }) => !aborted);

export function stateOf(draft: Draft): AutosaveState {
  if (inFlight(draft).length) return 'saving';
  return draft.failed ? 'failed' : draft.unsent ? 'waiting' : 'saved';
}

export const isUnsaved = (draft: Draft): boolean =>
  !!(draft.unsent ?? (draft.sent && inFlight(draft).length));

/** When its unsent value goes, if it has one. */
export const turnOf = ({ unsent, goes }: Draft): Turn | undefined => unsent && goes;

/** Every transition of a draft. */
export function transition(draft: Draft, event: DraftEvent): Draft {
  const turn = turnOf(draft);
  switch (event.type) {
    case DraftChange.Save: {
      // It takes the place of a value that is due, or steady typing could put the call off for ever.
      const goes = turn === Turn.Next || turn === Turn.AfterHold ? turn : Turn.AfterWait;
      return { ...draft, unsent: event.edit, goes, failed: false };
    }
    case DraftChange.FallDue:
      return turn === Turn.AfterWait || turn === Turn.OnRetry
        ? { ...draft, goes: Turn.AfterHold }
        : draft;
    case DraftChange.PageHides:
      return turn === Turn.IfAsked ? draft : { ...draft, goes: Turn.Next };
    case DraftChange.Flush:
      return { ...draft, goes: Turn.Next };
    case DraftChange.PageEnds:
      return { ...draft, goes: Turn.Now };
    case DraftChange.HoldEnds:
      return { ...draft, heldUntil: -Infinity };
    case DraftChange.PageReturns:
      // Answers that waited in the back-forward cache come in any order, whichever call ended last.
      return inFlight(draft).length < 2 ? draft : sendAgain(draft, Turn.Next);
    case DraftChange.Overwritten:
      return inFlight(draft).length ? draft : sendAgain({ ...draft, savedVersion: 0 }, Turn.Next);
    case DraftChange.Call: {
      const count = draft.count + 1;
      const calls = [
        ...draft.calls,
        { number: count, version: draft.unsent!.version, aborted: false },
      ];
      return { ...draft, unsent: undefined, sent: draft.unsent, calls, count, failed: false };
    }
    case DraftChange.Cancel: {
      // What is saved stays, to be sent again should an older call land after it.
      const sent = draft.sent?.version === draft.savedVersion ? draft.sent : undefined;
      return { ...draft, unsent: undefined, sent, failed: false };
    }
    case DraftChange.Succeed: {
      const { call, at } = event;
      const mayBeOverwritten = inFlight(draft).some(({ number }) => number < call.number);
      const savedVersion = mayBeOverwritten ? draft.savedVersion : call.version;
      // An older call's success does not make up for a newer one's failure.
      const cleared = draft.failed ? {} : { failures: 0, error: undefined };
      return end({ ...draft, ...cleared, savedVersion, savedAt: at }, call);
    }
    case DraftChange.Fail: {
      const { call, error, aborted, refused, until } = event;
      const heldUntil = Math.max(draft.heldUntil, until);
      const noted = { ...draft, failures: draft.failures + 1, error, heldUntil };
      if (!isLatest(draft, call)) return end(noted, call, aborted);
      const kept = sendAgain(noted, refused ? Turn.IfAsked : Turn.OnRetry);
      return end({ ...kept, failed: true }, call, aborted);
    }
    case DraftChange.Abandon:
      return end(
        isLatest(draft, event.call) ? sendAgain(draft, Turn.Next) : draft,
        event.call,
        true,
      );
    case DraftChange.SettleLate:
      return end(draft, event.call);
  }
}

/** Whether this call has the newest value that was sent, and that value is still wanted. */
export const isLatest = (draft: Draft, call: Call): boolean =>
  call.number === draft.count && !!draft.sent;

/** Has the value of the latest call go again, unless there is a newer one. */
const sendAgain = (draft: Draft, goes: Turn): Draft =>
  draft.unsent ? draft : { ...draft, unsent: draft.sent, goes };

/** A call that ends after a newer one may have overwritten its value, which therefore goes again. */
function end(draft: Draft, call: Call, aborted = false): Draft {
  const others = draft.calls.filter(({ number }) => number !== call.number);
  const ended = { ...draft, calls: aborted ? [...others, { ...call, aborted }] : others };
  const wasOvertaken =
    call.number < draft.count && !inFlight(ended).some(({ number }) => number > call.number);
  const savedVersion = Math.min(draft.savedVersion, call.version);
  const mustRepeat = wasOvertaken && !draft.unsent && (draft.sent?.version ?? 0) > savedVersion;
  return mustRepeat ? sendAgain({ ...ended, savedVersion }, Turn.Next) : ended;
}
