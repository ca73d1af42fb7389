import { checkCallback, toNumber } from '../check';
import { correctionOf } from '../clock/clock';
import { hasWindow } from '../clock/host';
import { subscribedIf } from '../conditions/listen';
import { DEVELOPMENT } from '../development';
import { warnOnce } from '../log';
import { nextDelay, toSchedule } from '../loop/schedule';
import { attempt } from '../scheduler/attempt';
import { Bindable, type Callback, launch, noCallback } from '../timer/bindable';
import { toDelay } from '../timer/delay';
import { disposable } from '../timer/handle';
import type { Delay } from '../timer/types';
import { type Draft, DraftChange, isUnsaved, type Reason, stateOf, UNEDITED } from './draft';
import { isRefusal } from './failure';
import { askBeforeExit, onReasonToSend, onRestore } from './page';
import { type Owner, Saver } from './saver';
import { keyOf, type Target, targetOf } from './target';
import type {
  Autosave,
  AutosaveControls,
  AutosaveOptions,
  AutosaveState,
  SaveCallback,
} from './types';

/** A render's callback comes with its key, so that no value meets the callback of another key. */
export interface KeyedOptions extends AutosaveOptions<unknown> {
  store?: Callback;
  fingerprint?: unknown;
  onError?: ((error: unknown, ...context: never[]) => void) | undefined;
}

const DEFAULT_RETRY = [1000, 2000, 4000, 8000, 16_000, 30_000];
const DEFAULT_TIMEOUT = 60_000;
const NO_DELAY =
  'tickover: an autosave whose delay is undefined sends only on flush() or on leaving. Give it ms, or 0.';

let removals = 0;

/** Has a `Saver` for each key with work to do. A hidden component goes on saving. */
export class Autosaver extends Bindable<Delay, KeyedOptions> implements Owner {
  readonly controls: AutosaveControls<unknown> = {
    save: (value) => this.save(value),
    flush: () => this.flush(),
    cancel: () => this.cancel(),
    subscribe: (listener) => this.subscribe(listener),
  };

  leftAt = Infinity;

  private target = targetOf(undefined, this.callback);
  /** The keys that were left since the last `act`, each with its last callback. */
  private outgoing: readonly Target[] = [];
  private readonly savers = new Map<unknown, Saver>();
  /** What is shown for a key whose work is done, should it come back. */
  private readonly done = new Map<unknown, Draft>();
  /** Savers by how they stand, so that no change has to look through all of them. */
  readonly #changed = new Set<Saver>();
  private readonly notSaved = new Set<Saver>();
  readonly #toSend = new Set<Saver>();
  readonly #saving = new Set<Saver>();
  #isActing = false;
  #unwatchClock: (() => void) | undefined;
  #unwatchExit: (() => void) | undefined;
  #unwatchRestore: (() => void) | undefined;
  #stopAsking: (() => void) | undefined;

  get state(): AutosaveState {
    return stateOf(this.shown);
  }

  get error(): unknown {
    return this.shown.error;
  }

  get savedAt(): number | undefined {
    return this.shown.savedAt?.();
  }

  get unsaved(): boolean {
    return this.notSaved.size > 0;
  }

  get timeout(): number {
    return +(this.options.timeout ?? DEFAULT_TIMEOUT);
  }

  /** Takes a value under the key of `from`, which is a preview if a new key has yet to be applied. */
  save(value: unknown, from: this = this): void {
    // A render on a server saves nothing.
    if (this.phase === 'created' && !hasWindow()) return;
    if (DEVELOPMENT && from.input === undefined) warnOnce(NO_DELAY);
    // The key may have been changed in place since it was given.
    if (from === this) this.takeKey(this.target);
    const { target } = from;
    const saver = this.savers.get(target.id) ?? new Saver(this, target, this.done.get(target.id));
    this.savers.set(target.id, saver);
    saver.setPace(from.input ?? false, from.options.maxWait);
    saver.save(value);
    if (this.hasLeft) saver.dispatch({ type: DraftChange.Flush });
    this.sync();
  }

  flush(): Promise<void> {
    const all = Promise.all(Array.from(this.savers.values(), (it) => it.whenSaved())).then(
      noCallback,
    );
    // `state` and `onError` tell of a failure too, so the caller need not handle it.
    all.catch(noCallback);
    this.#hurry(DraftChange.Flush);
    return all;
  }

  dispose(): void {
    if (!this.hasLeft) this.leftAt = ++removals;
    this.#hurry(DraftChange.Flush);
  }

  configure(options: KeyedOptions): void {
    // In a component, the values that follow belong to this key even if an argument is invalid.
    if (this.binding) this.takeKey(options);
    toNumber(options.maxWait ?? 0, 'maxWait');
    toNumber(options.timeout ?? 0, 'timeout');
    toSchedule(options.retry);
    checkCallback(options.onError ?? noCallback, 'onError');
    this.options = options;
    if (!this.binding) this.takeKey(options);
  }

  refuses(error: unknown): boolean {
    return this.options.retry === undefined && isRefusal(error);
  }

  retryDelay({ count, failures, error }: Draft): Delay {
    const { retry = DEFAULT_RETRY } = this.options;
    const last = { count, failures, error, data: undefined };
    let delay: Delay;
    attempt(() => (delay = nextDelay(toSchedule(retry), failures - 1, last)), this.clock);
    return delay;
  }

  report(error: unknown, { target }: Saver): void {
    const { onError } = this.options as AutosaveOptions<unknown>;
    if (onError) attempt(() => onError(error, { key: keyOf(target) }), this.clock);
    else if (this.hasLeft || !Object.is(target.id, this.target.id)) console.error(error);
  }

  onChange(saver: Saver): void {
    const listIn = (set: Set<Saver>, belongs: boolean): unknown =>
      belongs ? set.add(saver) : set.delete(saver);
    this.#changed.add(saver);
    listIn(this.notSaved, isUnsaved(saver.draft));
    listIn(this.#toSend, saver.isToSend);
    listIn(this.#saving, stateOf(saver.draft) === 'saving');
  }

  setInput(input: Delay): void {
    this.input = toDelay(input, false);
  }

  cancel(): void {
    const reason = Object.assign(new Error('tickover: the save was cancelled'), {
      name: 'AbortError',
    });
    this.savers.forEach((saver) => saver.cancel(reason));
    this.sync();
  }

  sync(): void {
    this.#act();
    this.notify();
  }

  #act(): void {
    // A callback that ends at once comes back here, and would add to the stack for each key.
    if (this.#isActing) return;
    this.#isActing = true;
    try {
      this.#applyArguments();
      for (const saver of this.#changed) {
        this.#changed.delete(saver);
        saver.act();
        this.#closeIfDone(saver);
        this.#applyArguments();
      }
    } finally {
      this.#isActing = false;
    }
    this.#watchPage();
    const correction = correctionOf(this.clock);
    const showsTime = !!correction && this.isMounted && !this.hasLeft && !!this.shown.savedAt;
    this.#unwatchClock = subscribedIf(showsTime, this.#unwatchClock, () =>
      correction!.watch(() => this.sync()),
    );
  }

  protected observed(): unknown[] {
    return [this.state, this.error, this.savedAt, this.unsaved];
  }

  private get hasLeft(): boolean {
    return this.leftAt < Infinity;
  }

  private get shown(): Draft {
    const { id } = this.target;
    return this.savers.get(id)?.draft ?? this.done.get(id) ?? UNEDITED;
  }

  private takeKey({ key, store = this.callback }: KeyedOptions): void {
    const target = targetOf(key, store);
    if (!Object.is(target.id, this.target.id)) this.outgoing = [...this.outgoing, this.target];
    this.target = target;
  }

  /** Gives each saver the newest callback of its key, and sends the values of keys that were left. */
  #applyArguments(): void {
    const { outgoing, target } = this;
    this.outgoing = [];
    for (const each of [...outgoing, target]) {
      const saver = this.savers.get(each.id);
      if (!saver) continue;
      saver.target = each;
      if (each === target) saver.setPace(this.input ?? false, this.options.maxWait);
      else saver.dispatch({ type: DraftChange.FallDue });
    }
  }

  #closeIfDone(saver: Saver): void {
    const { draft, peers, target } = saver;
    const isCurrent = Object.is(target.id, this.target.id) && !this.hasLeft;
    if (isCurrent || peers || draft.unsent || this.#changed.has(saver)) return;
    saver.close();
    this.savers.delete(target.id);
    this.done.set(target.id, { ...draft, sent: undefined });
  }

  /** Cuts short the wait of every key, or of `only` some. */
  #hurry(type: Reason, only: Iterable<Saver> = this.savers.values()): void {
    for (const saver of [...only]) saver.dispatch({ type });
    this.sync();
  }

  /** Listens to the page while a value is to be sent or is in flight, and no longer. */
  #watchPage(): void {
    const saving = this.#saving;
    const toSend = this.#toSend;
    this.#unwatchExit = subscribedIf(toSend.size > 0, this.#unwatchExit, () =>
      onReasonToSend((reason) => {
        if (reason !== 'online') return this.#hurry(reason, toSend);
        const retrying = [...toSend].filter(({ isRetrying }) => isRetrying);
        this.#hurry(DraftChange.FallDue, retrying);
      }),
    );
    this.#unwatchRestore = subscribedIf(saving.size > 0, this.#unwatchRestore, () =>
      onRestore(() => saving.forEach((saver) => saver.restore())),
    );
    // Once a removed autosave has given up, staying on the page would save nothing.
    const asks = !!this.options.confirmExit && this.unsaved && toSend.size + saving.size > 0;
    this.#stopAsking = subscribedIf(asks, this.#stopAsking, askBeforeExit);
  }
}

/**
 * Saves the newest value `delay` ms after the last one was given. Calls never overlap, a failure is
 * tried again, and what is unsaved is sent when the page is hidden or left.
 *
 * @example
 * const draft = autosave((text: string) => saveDraft(text), 1000);
 * textarea.oninput = () => draft.save(textarea.value);
 */
export function autosave<T, Key = undefined>(
  callback: SaveCallback<T, Key>,
  delay: Delay,
  options?: AutosaveOptions<Key>,
): Autosave<T, Key> {
  const autosaver = launch(new Autosaver(callback, options), delay, options);
  const handle = {
    ...autosaver.controls,
    get state() {
      return autosaver.state;
    },
    get error() {
      return autosaver.error;
    },
    get savedAt() {
      return autosaver.savedAt;
    },
    get unsaved() {
      return autosaver.unsaved;
    },
    setDelay: (next: Delay) => autosaver.setDelay(next),
    setOptions: (changes: AutosaveOptions<Key>) => autosaver.setOptions(changes),
  };
  return disposable(handle, () => autosaver.dispose());
}
