import type { ClockOption } from '../clock/clock';
import type { Schedule } from '../loop/schedule';
import type { Delay, Disposes } from '../timer/types';

/**
 * `'saving'` while a call is in flight; else `'failed'` from a failure until the next call or
 * `save`; else `'waiting'` while a value has yet to be sent; else `'saved'`.
 */
export type AutosaveState = 'saved' | 'waiting' | 'saving' | 'failed';

/** What the callback of an autosave is given besides the value. */
export interface SaveContext<Key = undefined> {
  /** The `key` as it was when the value was given. Use this one: the current key may be another. */
  readonly key: Key;
  /** Aborts when the call outlasts `timeout`. */
  readonly signal: AbortSignal;
}

/**
 * Stores a value. It has failed if it throws or rejects, or gives a response of 400 or above, or a
 * result such as `{ error }`, `{ data, error }`, `{ ok: false }` or `{ success: false }` with no `id`.
 */
export type SaveCallback<T, Key = undefined> = (value: T, context: SaveContext<Key>) => unknown;

/** Options of an autosave. */
export interface AutosaveOptions<Key = undefined> extends ClockOption {
  /** What is being edited, such as a note's id. A value keeps its key. Compared by structure. */
  key?: Key;
  /** The most ms for which values that keep coming can put a call off. Default: no limit. */
  maxWait?: number | undefined;
  /**
   * The wait after each failure; `null` is no retry. Default: 1 s, doubling up to 30 s, and no retry
   * of a refusal such as a 400. A longer `Retry-After` wins.
   */
  retry?: Schedule<undefined>;
  /** The ms after which a call is aborted and has failed. Default: 60,000. */
  timeout?: number | undefined;
  /** Takes each failure. Without it, one that `state` cannot show is logged. */
  onError?:
    // As a method, it leaves the options for one type of key fit for a wider type.
    { method(error: unknown, context: { readonly key: Key }): void }['method'] | undefined;
  /** Makes the browser ask before the page is left while anything is `unsaved`. Default: `false`. */
  confirmExit?: boolean | undefined;
}

/** How saving stands: for the current key, and in `unsaved` for all of them. */
export interface AutosaveStatus {
  /** Whether the newest value is saved, waiting, being saved, or has failed. */
  readonly state: AutosaveState;
  /** What the last failure was, until a call succeeds. */
  readonly error: unknown;
  /** The epoch ms of the last success, or `undefined` before the first. */
  readonly savedAt: number | undefined;
  /** Whether any key has a value that is waiting, being saved, or has failed. */
  readonly unsaved: boolean;
}

/** The methods of an autosave. They need no `this`. */
export interface AutosaveControls<T> {
  /** Takes the newest value, and sends it once no other has come for the delay. */
  readonly save: (value: T) => void;
  /**
   * Sends what is waiting or has failed, for every key. Resolves when all that was given so far is
   * saved, and rejects if that attempt fails. The rejection may be ignored.
   */
  readonly flush: () => Promise<void>;
  /** Drops every unsaved value, even one whose call fails later, and rejects a waiting `flush()`. */
  readonly cancel: () => void;
  /** Calls `listener` when any of its values changes. Returns what unsubscribes. */
  readonly subscribe: (listener: () => void) => () => void;
}

/** Saves the newest value. Disposing of it gives what is unsaved one last attempt. */
export interface Autosave<T, Key = undefined>
  extends AutosaveStatus, AutosaveControls<T>, Disposes {
  /** Changes the delay, without starting over. `false` or `null` holds values back. */
  readonly setDelay: (delay: Delay) => void;
  /** Changes the options given, such as `key`, and keeps the others. */
  readonly setOptions: (options: Omit<AutosaveOptions<Key>, 'clock'>) => void;
}
