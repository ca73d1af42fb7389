import type { Accessor } from 'solid-js';
import { type Binding, EndGuard, type Guarded } from 'tickover/internal';
import { onDispose } from './back-end';
import { bindEngine, type BoundEngine } from './bind-engine';
import type { Reactive } from './options';
import { createTrigger } from './reactivity';
import { isAccessor } from './source';

/** Changes that are at most this many ms apart may come from a signal of the current time. */
const MAX_TICK_GAP = 1100;

/**
 * `bindEngine` for a countdown, a stopwatch or a deadline. An accessor such as `() => now() + 5000`
 * would move the end on every tick, so that it never comes. Core's `EndGuard` detects that.
 */
export function bindEnd<Made extends Guarded>(
  create: (options: Made['options']) => Made,
  input: unknown,
  options: Reactive<Made['options']> | undefined,
  readMore?: Accessor<object>,
): BoundEngine<Made> {
  if (!isAccessor(input)) return bindEngine(create, { value: input }, options, readMore);

  const [track, readAgain] = createTrigger();
  let guard: EndGuard<Made>;
  let seen: ReturnType<typeof guard.read>;
  let chosen: typeof seen;
  let lastAt = -Infinity;
  let quickChanges = 0;
  let ticks = 0;

  function createGuarded(fixed: Made['options']): Made {
    const engine = create(fixed);
    // An accessor runs only when its signals change, so `Date.now() + token().lifetime` is fine.
    // The guard therefore counts changes in quick succession, instead of the engine's own ticks.
    guard ??= new EndGuard(
      Object.create(engine, { wakeUps: { get: () => ticks } }) as Made,
      readAgain,
    );
    return engine;
  }

  function read(): unknown {
    track();
    const given = (input as () => unknown)();
    const binding = guard.engine.binding as Binding<Made>;
    chosen = guard.choose((seen = guard.read(given, binding.hasNewKey(readMore?.()))));
    return chosen ? chosen.input : given;
  }

  function commit(): void {
    quickChanges = seen && seen.at - lastAt <= MAX_TICK_GAP ? quickChanges + 1 : 0;
    lastAt = seen?.at ?? -Infinity;
    if (quickChanges > 2) ticks++;
    guard.commit(seen, chosen !== seen);
  }

  const bound = bindEngine(createGuarded, read, options, readMore, commit);
  onDispose(() => guard.cancelRecheck());
  return bound;
}
