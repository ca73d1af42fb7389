import type { AutosaveState } from './types';

/** A value that was given to `save`. Later ones have higher versions. */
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

/** All that is known about saving under one key. */
export interface Draft {
  /** The value that has yet to be sent, or to be sent again. */
  readonly unsent: Edit | undefined;
  /**
   * When `unsent` goes: after its debounce, after the wait for a retry, once no call is in flight,
   * or even beside one.
   */
  readonly goes: 'after wait' | 'on retry' | 'next' | 'now';
  /** The value of the latest call, for as long as any call has yet to settle. */
  readonly sent: Edit | undefined;
  readonly calls: readonly Call[];
  /** The newest version that was given, and the one that the server is known to have. */
  readonly version: number;
  readonly savedVersion: number;
  /** Whether the latest call has failed, with no value since. */
  readonly failed: boolean;
  /** Whether `cancel()` came after the newest value. Nothing is then sent again by itself. */
  readonly cancelled: boolean;
  /** Calls so far, and failures since the last success. */
  readonly count: number;
  readonly failures: number;
  readonly error: unknown;
  /** When the last success was. A `serverClock` may correct that afterwards. */
  readonly savedAt: (() => number) | undefined;
}

export type DraftEvent =
  | { type: 'save'; value: unknown }
  | { type: 'fall due' | 'page ends' | 'page returns' | 'call' | 'cancel' }
  | { type: 'succeed'; call: Call; at: () => number }
  | { type: 'fail'; call: Call; error: unknown; aborted: boolean }
  | { type: 'abandon' | 'settle late'; call: Call };

export const UNEDITED: Draft = {
  unsent: undefined,
  goes: 'after wait',
  sent: undefined,
  calls: [],
  version: 0,
  savedVersion: 0,
  failed: false,
  cancelled: false,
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

/** When its unsent value goes, if it has one. */
export const turnOf = ({ unsent, goes }: Draft): Draft['goes'] | undefined => unsent && goes;

export const mustCall = (draft: Draft): boolean =>
  turnOf(draft) === 'now' || (turnOf(draft) === 'next' && !inFlight(draft).length);

/** Every transition of a draft. */
export function transition(draft: Draft, event: DraftEvent): Draft {
  switch (event.type) {
    case 'save': {
      const version = draft.version + 1;
      // It takes the place of a value that is due, or steady typing could put the call off for ever.
      const goes = turnOf(draft) === 'next' ? 'next' : 'after wait';
      const unsent = { value: event.value, version };
      return { ...draft, unsent, goes, version, failed: false, cancelled: false };
    }
    case 'fall due':
      return { ...draft, goes: 'next' };
    case 'page ends':
      return { ...draft, goes: 'now' };
    case 'page returns':
      // Answers that waited in the back-forward cache come in any order, whichever call ended last.
      if (inFlight(draft).length < 2 || draft.unsent || draft.cancelled) return draft;
      return { ...draft, unsent: draft.sent, goes: 'next' };
    case 'call': {
      const count = draft.count + 1;
      const calls = [
        ...draft.calls,
        { number: count, version: draft.unsent!.version, aborted: false },
      ];
      return { ...draft, unsent: undefined, sent: draft.unsent, calls, count, failed: false };
    }
    case 'cancel':
      return { ...draft, unsent: undefined, failed: false, cancelled: true };
    case 'succeed': {
      const { call, at } = event;
      const mayBeOverwritten = inFlight(draft).some(({ number }) => number < call.number);
      const savedVersion = mayBeOverwritten ? draft.savedVersion : call.version;
      // An older call's success does not make up for a newer one's failure.
      const cleared = draft.failed ? {} : { failures: 0, error: undefined };
      return end({ ...draft, ...cleared, savedVersion, savedAt: at }, call);
    }
    case 'fail': {
      const { call, error, aborted } = event;
      const isLatest = call.number === draft.count;
      const kept: Partial<Draft> =
        isLatest && !draft.unsent ? { unsent: draft.sent, goes: 'on retry' } : {};
      const failed = draft.failed || isLatest;
      return end({ ...draft, ...kept, failed, failures: draft.failures + 1, error }, call, aborted);
    }
    case 'abandon': {
      const isLatest = event.call.number === draft.count;
      const again =
        isLatest && !draft.unsent ? ({ unsent: draft.sent, goes: 'next' } as const) : {};
      return end({ ...draft, ...again }, event.call, true);
    }
    case 'settle late':
      return end(draft, event.call);
  }
}

/** A call that ends after a newer one may have overwritten its value, which therefore goes again. */
function end(draft: Draft, call: Call, aborted = false): Draft {
  const others = draft.calls.filter(({ number }) => number !== call.number);
  const calls = aborted ? [...others, { ...call, aborted }] : others;
  const ended = { ...draft, calls, sent: calls.length ? draft.sent : undefined };
  const wasOvertaken =
    call.number < draft.count && !inFlight(ended).some(({ number }) => number > call.number);
  const mustRepeat =
    wasOvertaken && draft.sent!.version > Math.min(call.version, draft.savedVersion);
  if (!mustRepeat || draft.unsent || draft.cancelled) return ended;
  const savedVersion = Math.min(draft.savedVersion, call.version);
  return { ...ended, unsent: draft.sent, goes: 'next', savedVersion };
}
