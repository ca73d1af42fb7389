import { EndGuard, type Guarded } from 'tickover';
import { drive, type Driven } from './drive';
import type { Reactive } from './options';
import { createTrigger, onDispose } from './reactivity';
import { isAccessor } from './source';

/** The longest gap in ms between the ticks of a signal that shows the time. */
const TICK = 1100;

/** `drive` for an input that names an end, which a careless accessor makes anew from the time. */
export function driveEnd<Made extends Guarded>(
  create: (options: Made['options']) => Made,
  input: unknown,
  options: Reactive<Made['options']> | undefined,
): Driven<Made> {
  if (!isAccessor(input)) return drive(create, { value: input }, options);

  const [track, lookAgain] = createTrigger();
  let guard: EndGuard<Made>;
  let seen: ReturnType<typeof guard.read>;
  let chosen: typeof seen;
  let lastAt = -Infinity;
  let quickChanges = 0;
  let ticks = 0;

  function createGuarded(fixed: Made['options']): Made {
    const engine = create(fixed);
    // An accessor runs only when its signals change, and `Date.now() + token().lifetime` is honest.
    // So the guard's evidence is not the engine's own steps, but changes that keep coming.
    guard ??= new EndGuard(
      Object.create(engine, { wakeUps: { get: () => ticks } }) as Made,
      lookAgain,
    );
    return engine;
  }

  function read(): unknown {
    track();
    const given = (input as () => unknown)();
    chosen = guard.choose((seen = guard.read(given)));
    return chosen ? chosen.input : given;
  }

  function commit(): void {
    quickChanges = seen && seen.at - lastAt <= TICK ? quickChanges + 1 : 0;
    lastAt = seen?.at ?? -Infinity;
    if (quickChanges > 2) ticks++;
    guard.commit(seen, chosen !== seen);
  }

  const driven = drive(createGuarded, read, options, undefined, commit);
  onDispose(() => guard.cancelRecheck());
  return driven;
}
