import { type Clock, correctionOf, nowOn, wallNow } from '../clock/clock';
import { afterRun } from '../clock/host';
import { prepareRun, type Run } from '../loop/run';
import type { Burst } from '../pace/burst';
import { debouncing } from '../pace/debounce';
import { launch } from '../timer/bindable';
import { Period } from '../timer/period';
import type { Delay } from '../timer/types';
import {
  type Call,
  type Draft,
  DraftChange,
  type DraftEvent,
  inFlight,
  isLatest,
  stateOf,
  transition,
  Turn,
  turnOf,
  UNEDITED,
} from './draft';
import { checkResult, discardBody, retryAfter } from './failure';
import { type Peer, type Peers, peersOf } from './peers';
import { keyOf, type Target } from './target';

/** The autosave, as the saver of one of its keys sees it. */
export interface Owner {
  readonly clock: Clock;
  readonly timeout: number;
  readonly leftAt: Peer['leftAt'];
  refuses(error: unknown): boolean;
  /** The wait before the next attempt. Anything but a number is no retry. */
  retryDelay(draft: Draft): Delay;
  report(error: unknown, saver: Saver): void;
  /** Has the saver act in the next `sync`. */
  onChange(saver: Saver): void;
  sync(): void;
}

interface Flush {
  version: number;
  resolve(): void;
  reject(error: unknown): void;
}

/** The ms that a call in flight has to settle in, once its page is back from the cache. */
const LAST_CHANCE = 5000;

/** The turns of the microtask queue in which a promise that has resolved gets through its chain. */
const PROMISE_TURNS = 20;

/**
 * Fake timers that are advanced synchronously reach a call's time limit before any promise is heard
 * of. Failing at once would repeat a call that has succeeded, and `runAllTimers` would never end.
 */
function afterPromises(callback: () => void, turns = PROMISE_TURNS): void {
  afterRun(turns ? () => afterPromises(callback, turns - 1) : callback);
}

let lastVersion = 0;

/** Makes the timers, calls and promises of one key follow its `Draft`. */
export class Saver implements Peer {
  draft: Draft;
  target: Target;
  peers: Peers | undefined;
  isRetrying = false;

  readonly #owner: Owner;
  readonly #debounce: Burst;
  readonly #retry: Period;
  readonly #hold: Period;
  /** Each call in flight, by its number, with its time limit after the back-forward cache. */
  readonly #runs = new Map<number, { run: Run; lastChance?: Period }>();
  #flushes: Flush[] = [];
  /** The draft that its peers last heard of. */
  #shared: Draft | undefined;

  constructor(owner: Owner, target: Target, draft = UNEDITED) {
    const { clock } = owner;
    const fallDue = (): void => this.update({ type: DraftChange.FallDue });
    this.#owner = owner;
    this.target = target;
    this.draft = draft;
    this.#debounce = launch(debouncing(fallDue, { clock }), false);
    this.#retry = new Period(clock, false, fallDue);
    this.#hold = new Period(clock, false, () => {
      if (this.peers) this.peers.heldUntil = -Infinity;
      this.update({ type: DraftChange.HoldEnds });
    });
  }

  get leftAt(): number {
    return this.#owner.leftAt;
  }

  /** Whether it has a value that may yet be sent. After a removal, a failure is the end. */
  get isToSend(): boolean {
    return this.leftAt < Infinity ? turnOf(this.draft) === Turn.Next : !!this.draft.unsent;
  }

  get isBusy(): boolean {
    return this.isToSend || this.draft.calls.length > 0;
  }

  dispatch(event?: DraftEvent): void {
    if (event) this.draft = transition(this.draft, event);
    this.#owner.onChange(this);
  }

  update(event?: DraftEvent): void {
    this.dispatch(event);
    this.#owner.sync();
  }

  setPace(delay: number | false, maxWait: number | undefined): void {
    if (maxWait !== this.#debounce.options.maxWait) this.#debounce.setOptions({ maxWait });
    if (delay !== this.#debounce.input) this.#debounce.setDelay(delay);
  }

  save(value: unknown): void {
    this.dispatch({ type: DraftChange.Save, edit: { value, version: ++lastVersion } });
    this.#debounce.request(undefined, []);
  }

  /** Settles when the newest value so far is saved, or its next attempt has failed. */
  whenSaved(): Promise<void> | undefined {
    if (stateOf(this.draft) === 'saved') return undefined;
    const version = (this.draft.unsent ?? this.draft.sent)?.version ?? 0;
    return new Promise((resolve, reject) => this.#flushes.push({ version, resolve, reject }));
  }

  cancel(reason: Error): void {
    this.dispatch({ type: DraftChange.Cancel });
    this.#takeFlushes(Infinity).forEach(({ reject }) => reject(reason));
  }

  /** Ends the waits that are no longer needed, and makes the call that is due. */
  act(): void {
    const { clock } = this.#owner;
    if (this.isBusy) this.peers ??= peersOf(this.target.id, clock).add(this);
    const heldUntil = Math.max(this.draft.heldUntil, this.peers?.heldUntil ?? -Infinity);
    const holdLeft = turnOf(this.draft) === Turn.AfterHold ? heldUntil - nowOn(clock) : 0;
    this.#hold.reset(holdLeft);
    if (holdLeft > 0) this.#hold.resume();

    const due = this.#isDue(holdLeft > 0) && this.draft.unsent;
    if (due) this.dispatch({ type: DraftChange.Call });
    if (!this.draft.unsent && this.#debounce.pending) this.#debounce.stop();
    this.isRetrying &&= this.leftAt === Infinity && turnOf(this.draft) === Turn.OnRetry;
    if (!this.isRetrying) this.#retry.pause();
    if (stateOf(this.draft) === 'saved') this.#resolveFlushes(Infinity);
    if (due) this.#send(due.value, this.draft.calls.at(-1)!);

    if (this.draft === this.#shared) return;
    this.#shared = this.draft;
    this.peers?.notify(this);
  }

  /**
   * In Firefox and WebKit, a request that was in flight while the page was in the back-forward cache
   * may never settle. If it does not do so soon, its value goes again, and that is no failure.
   */
  restore(): void {
    this.dispatch({ type: DraftChange.PageReturns });
    for (const call of inFlight(this.draft)) {
      const entry = this.#runs.get(call.number)!;
      entry.lastChance ??= new Period(this.#owner.clock, false, () => {
        this.#forget(call);
        this.dispatch({ type: DraftChange.Abandon, call });
        entry.run.abort();
        this.#owner.sync();
      });
      entry.lastChance.reset(LAST_CHANCE);
      entry.lastChance.resume();
    }
  }

  /** Ends the debounce's burst, which outlasts a call that `maxWait` forced. */
  close(): void {
    this.#debounce.stop();
  }

  /** Whether the unsent value goes now. `held` says that `Retry-After` keeps it back. */
  #isDue(held: boolean): boolean {
    const { draft } = this;
    const turn = turnOf(draft);
    if (turn !== Turn.Next && turn !== Turn.AfterHold) return turn === Turn.Now;
    return !held && !inFlight(draft).length && !this.peers?.holdUp(draft.unsent!.version);
  }

  #send(value: unknown, call: Call): void {
    const { target } = this;
    const { store } = target;
    const followsFailure = this.draft.failures > 0;
    let aborted = (): boolean => false;
    const afterCall = (): void => {
      this.peers?.afterCall(this, call, followsFailure);
      this.#owner.sync();
    };
    const settleLate = (outcome: unknown): void => {
      if (!aborted()) return;
      discardBody(outcome);
      this.dispatch({ type: DraftChange.SettleLate, call });
      afterCall();
    };
    const task = (signal: AbortSignal): unknown => {
      aborted = () => signal.aborted;
      const result = store(value, { key: keyOf(target), signal });
      if (typeof (result as PromiseLike<unknown>)?.then !== 'function') return checkResult(result);
      const promise = Promise.resolve(result);
      promise.then(settleLate, settleLate);
      return promise.then(checkResult);
    };
    const onSettled = (failed: boolean, outcome: unknown): void => {
      this.#forget(call);
      if (failed) this.#fail(call, outcome, aborted());
      else this.#succeed(call);
      afterCall();
    };
    const run = prepareRun(task, this.#owner.timeout, this.#owner.clock, onSettled, afterPromises);
    this.#runs.set(call.number, { run });
    run.begin();
  }

  #forget({ number }: Call): void {
    this.#runs.get(number)?.lastChance?.pause();
    this.#runs.delete(number);
  }

  #succeed(call: Call): void {
    const { clock } = this.#owner;
    const [time, shift] = [wallNow(clock), correctionOf(clock)?.trackShift()];
    this.dispatch({ type: DraftChange.Succeed, call, at: () => time + (shift?.() ?? 0) });
    this.#resolveFlushes(this.draft.savedVersion);
  }

  #fail(call: Call, error: unknown, aborted: boolean): void {
    const { clock } = this.#owner;
    const until = nowOn(clock) + retryAfter(error, wallNow(clock));
    discardBody(error);
    const refused = this.#owner.refuses(error);
    this.dispatch({ type: DraftChange.Fail, call, error, aborted, until, refused });
    if (this.peers && this.leftAt < Infinity) this.peers.heldUntil = this.draft.heldUntil;
    if (isLatest(this.draft, call)) {
      this.#takeFlushes(call.version).forEach(({ reject }) => reject(error));
      if (turnOf(this.draft) === Turn.OnRetry) this.#awaitRetry();
    }
    this.#owner.report(error, this);
  }

  #awaitRetry(): void {
    const delay = this.#owner.retryDelay(this.draft);
    if (typeof delay !== 'number') return;
    this.isRetrying = true;
    this.#retry.reset(delay);
    this.#retry.resume(true);
  }

  #resolveFlushes(version: number): void {
    this.#takeFlushes(version).forEach(({ resolve }) => resolve());
  }

  /** Removes and returns those that wait for this version or an earlier one. */
  #takeFlushes(version: number): Flush[] {
    const taken = this.#flushes.filter((flush) => flush.version <= version);
    this.#flushes = this.#flushes.filter((flush) => flush.version > version);
    return taken;
  }
}
