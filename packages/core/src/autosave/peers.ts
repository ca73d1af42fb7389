/*
 * Peers are the savers of equal keys in different autosaves: an editor, and those that it has
 * replaced. They know of each other so that a remount cannot put old text over new.
 */
import { type Clock, nowOn } from '../clock/clock';
import { hasWindow } from '../clock/host';
import { isReplaced, queueOf, type TimerQueue } from '../scheduler/timer-queue';
import { sharedBy } from '../shared-by';
import {
  type Call,
  type Draft,
  DraftChange,
  type DraftEvent,
  inFlight,
  Turn,
  turnOf,
} from './draft';

/** A saver, as its peers see it. */
export interface Peer {
  peers: Peers | undefined;
  readonly draft: Draft;
  /** Its place in the order of removals, or `Infinity` while it is there. */
  readonly leftAt: number;
  /** Whether it has a value to send, or a call that may still reach the server. */
  readonly isBusy: boolean;
  dispatch(event: DraftEvent): void;
  /** Has it act. */
  update(): void;
}

/** The savers of one key, for as long as any of them is busy. */
export class Peers {
  /** The monotonic time until which the server has asked a removed one to leave the key alone. */
  heldUntil = -Infinity;
  readonly #members = new Set<Peer>();
  readonly #onDone: () => void;

  constructor(onDone: () => void) {
    this.#onDone = onDone;
  }

  add(peer: Peer): this {
    this.#members.add(peer);
    return this;
  }

  /** Whether a removed autosave has yet to finish with a value older than this version. */
  holdUp(version: number): boolean {
    return [...this.#members].some(({ leftAt, draft }) => {
      const work =
        turnOf(draft) === Turn.Next ? [...inFlight(draft), draft.unsent!] : inFlight(draft);
      return leftAt < Infinity && work.some((it) => it.version < version);
    });
  }

  /**
   * A call has ended. If its autosave was removed, it may have overwritten those that outlasted it. One
   * that `followsFailure` has an old value, and so may have overwritten any.
   */
  afterCall(caller: Peer, { version }: Call, followsFailure: boolean): void {
    const since = followsFailure && caller.leftAt < Infinity ? 0 : caller.leftAt;
    const overwritten = [...this.#members].filter(
      ({ leftAt, draft }) => leftAt > since && (draft.sent?.version ?? 0) > version,
    );
    // All are told before any acts, so that each value goes once, and the oldest first.
    for (const peer of overwritten) peer.dispatch({ type: DraftChange.Overwritten });
    for (const peer of overwritten) peer.update();
  }

  /** Lets the others act on a change in `changed`. */
  notify(changed: Peer): void {
    const members = [...this.#members];
    if (!members.some(({ isBusy }) => isBusy)) {
      this.#onDone();
      this.#members.clear();
      for (const peer of members) peer.peers = undefined;
    }
    for (const peer of members) if (peer !== changed) peer.update();
  }
}

interface Registry {
  queue: TimerQueue;
  byKey: Map<unknown, Peers>;
}

const registries = /* @__PURE__ */ new WeakMap<Clock, Registry>();

/** The peers of the key with this fingerprint. Without a key, or on a server, nothing is shared. */
export function peersOf(id: unknown, clock: Clock): Peers {
  const byKey = id !== undefined && hasWindow() ? peersOn(clock) : new Map<unknown, Peers>();
  const peers: Peers = sharedBy(
    id,
    byKey,
    () => new Peers(() => peers.heldUntil > nowOn(clock) || byKey.delete(id)),
  );
  return peers;
}

/** They go with the clock's timers, or a call that one test leaves in flight would hold up the next. */
function peersOn(clock: Clock): Registry['byKey'] {
  const queue = queueOf(clock, nowOn(clock));
  const known = registries.get(queue.clock);
  // While a clock stands at 0 it gets a new queue for each run, though its timers stay.
  const holds =
    known && (known.queue === queue || !(known.queue.lastNow || isReplaced(known.queue)));
  const byKey = holds ? known.byKey : new Map<unknown, Peers>();
  registries.set(queue.clock, { queue, byKey });
  return byKey;
}
