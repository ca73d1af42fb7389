/** What `registry` holds for `key`, which is made when it is first asked for. */
export function sharedBy<Key, Value>(
  key: Key,
  registry: Pick<Map<Key, Value>, 'get'> & { set(key: Key, value: Value): unknown },
  make: () => Value,
): Value {
  let value = registry.get(key);
  if (!value) registry.set(key, (value = make()));
  return value;
}

const ids = /* @__PURE__ */ new WeakMap<object, number>();
let lastId = 0;

/** A number that stands for this very object. */
export const idOf = (value: object): number => sharedBy(value, ids, () => ++lastId);
