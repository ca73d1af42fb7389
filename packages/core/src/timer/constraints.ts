/* What can pause or stop an engine from outside: its `pauseWhen`, `signal` and `group` options. */
import { check } from '../check';
import { listen } from '../conditions/listen';
import { NO_REASONS, type Reasons, toReasons } from '../conditions/reasons';
import type { Condition } from '../conditions/types';
import { DEVELOPMENT } from '../development';
import { engineOf } from './handle';
import type { Controls, ReportOptions, SetupOptions, TimerStatus } from './types';

/** An engine, as what constrains it sees it. */
export interface Member {
  readonly handle: Controls;
  readonly status: TimerStatus;
  readonly constraints: Constraints;
  /** Makes the call that `flushOnExit` asks for, before the group stops it. */
  flushOnExit?(): void;
  sync(): void;
  stop(): void;
}

/** A group, as its members see it. */
export interface Membership {
  /** Whether it has been disposed of, which stops even later members. */
  readonly ended: boolean;
  /** Whether its component is hidden or on a server, which pauses its members. */
  readonly paused: boolean;
  checkId(id: unknown): void;
  /** Adds a member, which is synced when `paused` changes. Returns the function that removes it. */
  add(member: Member): () => void;
  /** Has a member take its id from any other. That may call user code. */
  claimId(member: Member): void;
}

export interface Constraints {
  /** Whatever `pauseWhen` lists that is not false. */
  readonly pauseReasons: Reasons;
  /** What pauses nothing, and only needs listening to. */
  readonly watched?: Reasons | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly group?: Membership | undefined;
  readonly id?: SetupOptions['id'];
}

/** Most timers share this one. */
export const UNCONSTRAINED: Constraints = { pauseReasons: NO_REASONS };

/** Checks the options that are read once. */
export function constraintsOf({ signal, group, id }: SetupOptions): Constraints {
  if (!signal && !group) return UNCONSTRAINED;
  const membership = engineOf<Membership>(group) ?? engineOf(group?.list);
  check(!group || membership, 'group', group);
  membership?.checkId(id);
  // Not `instanceof`, which would refuse a polyfill's signal, or another frame's.
  const isSignal = !signal || 'aborted' in Object(signal);
  check(isSignal, 'signal', signal, DEVELOPMENT ? '. Give controller.signal.' : '');
  return { ...UNCONSTRAINED, signal, group: membership, id };
}

/** Checks `pauseWhen`, and puts it in place of the former one. */
export function withPauseWhen(before: Constraints, { pauseWhen }: ReportOptions): Constraints {
  if (!pauseWhen && !before.pauseReasons.length) return before;
  return { ...before, pauseReasons: toReasons(pauseWhen, 'pauseWhen') };
}

/** The function that unsubscribes, by the condition, signal or group that is listened to. */
export type Subscriptions = Map<object, () => void>;

/** Has `member` listen to these constraints, and to no others. */
export function subscribeTo(
  { pauseReasons, watched = [], signal, group }: Constraints,
  member: Member,
  subscriptions: Subscriptions,
): void {
  const wanted = [...pauseReasons, ...watched, signal, group];
  for (const [source, unsubscribe] of subscriptions) {
    if (!wanted.includes(source as Condition) && subscriptions.delete(source)) unsubscribe();
  }
  for (const source of wanted) {
    if (!source || source === true || subscriptions.has(source)) continue;
    const unsubscribe =
      source === signal
        ? listen(signal, 'abort', () => member.stop())
        : source === group
          ? group.add(member)
          : // A store may call its listener at once, before it is noted here.
            (source as Condition).subscribe(() => subscriptions.has(source) && member.sync());
    subscriptions.set(source, unsubscribe);
  }
  group?.claimId(member);
}
