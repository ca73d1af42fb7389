const ids = /* @__PURE__ */ new WeakMap<object, number>();
let count = 0;

/** A key that stays the same while an inline `quietWhen` lists the same things. */
export function quietKey(quietWhen: unknown): string {
  if (!quietWhen) return '';
  return [quietWhen].flat().filter(Boolean).map(idOf).join();
}

function idOf(reason: unknown): unknown {
  if (typeof reason !== 'object') return reason;
  if (!ids.has(reason!)) ids.set(reason!, ++count);
  return ids.get(reason!);
}
