import { type Clock, correctionOf, wallNow } from '../clock/clock';
import { prepareRun, type Run } from '../loop/run';
import { DebounceEngine } from '../pace/debounce';
import { Period } from '../timer/period';
import type { Delay } from '../timer/types';
import {
  type Call,
  type Draft,
  type DraftEvent,
  inFlight,
  mustCall,
  stateOf,
  transition,
  turnOf,
  UNEDITED,
} from './draft';
import type { SaveCallback } from './types';

/** A key, and the callback that stores its values. */
export interface Target {
  /** The key's fingerprint. */
  readonly id: unknown;
  readonly key: unknown;
  readonly store: SaveCallback<unknown, unknown>;
}

/** The autosave, as the saver of one of its keys sees it. */
export interface Owner {
  readonly clock: Clock;
  readonly timeout: number;
  /** The wait before the next attempt. Anything but a number is no retry. */
  retryDelay(draft: Draft): Delay;
  report(error: unknown, saver: Saver): void;
  sync(): void;
}

interface Flush {
  version: number;
  resolve(): void;
  reject(error: unknown): void;
}

/** The ms that a call in flight has to settle in, once its page is back from the cache. */
const LAST_CHANCE = 5000;

/** Makes the timers, calls and promises of one key follow its `Draft`. */
export class Saver {
  draft: Draft;
  target: Target;
  isRetrying = false;

  private readonly owner: Owner;
  private readonly debounce: DebounceEngine;
  private readonly retry: Period;
  /** Each call in flight, by its number, with its time limit after the back-forward cache. */
  private readonly runs = new Map<number, { run: Run; lastChance?: Period }>();
  private flushes: Flush[] = [];

  constructor(owner: Owner, target: Target, draft = UNEDITED) {
    const { clock } = owner;
    const fallDue = (): void => {
      this.dispatch({ type: 'fall due' });
      owner.sync();
    };
    this.owner = owner;
    this.target = target;
    this.draft = draft;
    this.debounce = new DebounceEngine(fallDue, { clock }).launch(false);
    this.retry = new Period(clock, false, fallDue);
  }

  dispatch(event: DraftEvent): void {
    this.draft = transition(this.draft, event);
  }

  setPace(delay: number | false, maxWait: number | undefined): void {
    if (maxWait !== this.debounce.options.maxWait) this.debounce.setOptions({ maxWait });
    if (delay !== this.debounce.input) this.debounce.setDelay(delay);
  }

  save(value: unknown): void {
    this.dispatch({ type: 'save', value });
    this.debounce.paced();
  }

  /** Settles when the newest value so far is saved, or its next attempt has failed. */
  whenSaved(): Promise<void> | undefined {
    if (stateOf(this.draft) === 'saved') return undefined;
    const { version } = this.draft.unsent ?? this.draft.sent!;
    return new Promise((resolve, reject) => this.flushes.push({ version, resolve, reject }));
  }

  cancel(reason: Error): void {
    this.dispatch({ type: 'cancel' });
    this.takeFlushes(Infinity).forEach(({ reject }) => reject(reason));
  }

  /** Ends the waits that are no longer needed, and makes the call that is due. */
  act(mayRetry: boolean): void {
    const calls = mustCall(this.draft);
    const value = this.draft.unsent?.value;
    if (calls) this.dispatch({ type: 'call' });
    if (!this.draft.unsent && this.debounce.pending) this.debounce.stop();
    this.isRetrying &&= mayRetry && turnOf(this.draft) === 'on retry';
    if (!this.isRetrying) this.retry.pause();
    if (stateOf(this.draft) === 'saved') this.resolveFlushes(Infinity);
    if (calls) this.send(value, this.draft.calls.at(-1)!);
  }

  /**
   * In Firefox and WebKit, a request that was in flight while the page was in the back-forward cache
   * may never settle. If it does not do so soon, its value goes again, and that is no failure.
   */
  restore(): void {
    this.dispatch({ type: 'page returns' });
    for (const call of inFlight(this.draft)) {
      const entry = this.runs.get(call.number)!;
      entry.lastChance ??= new Period(this.owner.clock, false, () => {
        this.forget(call);
        this.dispatch({ type: 'abandon', call });
        entry.run.abort();
        this.owner.sync();
      });
      entry.lastChance.reset(LAST_CHANCE);
      entry.lastChance.resume();
    }
  }

  /** Ends the debounce's burst, which outlasts a call that `maxWait` forced. */
  close(): void {
    this.debounce.stop();
  }

  private send(value: unknown, call: Call): void {
    const { key, store } = this.target;
    let aborted = (): boolean => false;
    const settleLate = (): void => {
      if (!aborted()) return;
      this.dispatch({ type: 'settle late', call });
      this.owner.sync();
    };
    const task = (signal: AbortSignal): unknown => {
      aborted = () => signal.aborted;
      const result = store(value, { key, signal }) as Partial<PromiseLike<unknown>> | undefined;
      if (typeof result?.then !== 'function') return checkResponse(result);
      const promise = Promise.resolve(result);
      promise.then(settleLate, settleLate);
      return promise.then(checkResponse);
    };
    const run = prepareRun(task, this.owner.timeout, this.owner.clock, (failed, outcome) => {
      this.forget(call);
      if (failed) this.fail(call, outcome, aborted());
      else this.succeed(call);
      this.owner.sync();
    });
    this.runs.set(call.number, { run });
    run.begin();
  }

  private forget({ number }: Call): void {
    this.runs.get(number)?.lastChance?.pause();
    this.runs.delete(number);
  }

  private succeed(call: Call): void {
    const { clock } = this.owner;
    const [time, shift] = [wallNow(clock), correctionOf(clock)?.trackShift()];
    this.dispatch({ type: 'succeed', call, at: () => time + (shift?.() ?? 0) });
    this.resolveFlushes(this.draft.savedVersion);
  }

  private fail(call: Call, error: unknown, aborted: boolean): void {
    this.dispatch({ type: 'fail', call, error, aborted });
    if (call.number === this.draft.count) {
      this.takeFlushes(call.version).forEach(({ reject }) => reject(error));
      if (turnOf(this.draft) === 'on retry' && !this.draft.cancelled) this.awaitRetry();
    }
    this.owner.report(error, this);
  }

  private awaitRetry(): void {
    const delay = this.owner.retryDelay(this.draft);
    if (typeof delay !== 'number') return;
    this.isRetrying = true;
    this.retry.reset(delay);
    this.retry.resume(true);
  }

  private resolveFlushes(version: number): void {
    this.takeFlushes(version).forEach(({ resolve }) => resolve());
  }

  /** Removes and returns those that wait for this version or an earlier one. */
  private takeFlushes(version: number): Flush[] {
    const taken = this.flushes.filter((flush) => flush.version <= version);
    this.flushes = this.flushes.filter((flush) => flush.version > version);
    return taken;
  }
}

/** `fetch` resolves whatever the server answers, so `(text) => fetch(…)` would never fail. */
function checkResponse(result: unknown): void {
  const { ok, status = 0 } = Object(result) as { ok?: boolean; status?: number };
  if (ok !== false || !(status >= 400)) return;
  throw Object.assign(new Error(`tickover: the server answered ${status}`), { cause: result });
}
