import type { DateLike } from '../date/date';
import type { Controls, ReportOptions, SetupOptions } from '../timer/types';

/** Whether the user is active, is being warned, or is idle. */
export type IdleState = 'active' | 'warning' | 'idle';

/** Options of `idle`. */
export interface IdleOptions extends SetupOptions, Omit<ReportOptions, 'onFinish'> {
  /** For how many of the last ms the state is `'warning'`. Default: 0. */
  warnBefore?: number | undefined;
  /** Called when the warning begins. Sleeping past the end skips it. */
  onWarn?: (() => unknown) | undefined;
  /** Called when the user goes idle. */
  onIdle?: (() => unknown) | undefined;
  /** Called when a warning or idleness ends. */
  onActive?: (() => unknown) | undefined;
  /** The events that count as activity. Default: pointer, key, text input, wheel and touch events. */
  events?: readonly string[] | undefined;
  /** A name under which tabs share their activity, so that work in one keeps all of them active. */
  channel?: string | undefined;
  /**
   * The last activity before a reload, which the first run counts from. Nullish is ignored. A
   * function is asked again when the user comes back to the page with Back or Forward.
   */
  lastActive?: DateLike | (() => DateLike | null | undefined) | null | undefined;
}

/** Watches for a user who has gone away. */
export interface Idle extends Controls {
  /** Whether the user is active, is being warned, or is idle. */
  readonly state: IdleState;
  /**
   * The ms left of the warning, rounded up to seconds: all of it while active, and 0 once idle.
   * React Compiler freezes a call that is made while rendering, so show `useIdle`'s `remaining`.
   */
  readonly remaining: () => number;
  /** Counts as activity. Unlike an event, it also ends a warning. */
  readonly activate: () => void;
  /**
   * The epoch ms of the last activity in any tab, as of this call. It causes no render: to show it
   * in React, use `usePolled(lastActive, 1000)`.
   */
  readonly lastActive: () => number;
}
