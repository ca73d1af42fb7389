import { sharedBy } from '../shared-by';

const ids = /* @__PURE__ */ new WeakMap<object, number>();
let count = 0;

/** A key that stays the same while an inline `quietWhen` lists the same things. */
export function quietKey(quietWhen: unknown): string {
  if (!quietWhen) return '';
  return [quietWhen].flat().filter(Boolean).map(idOf).join();
}

const idOf = (reason: unknown): unknown =>
  typeof reason === 'object' ? sharedBy(reason!, ids, () => ++count) : reason;
