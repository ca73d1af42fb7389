export type BoundMethods = Record<string, unknown>;

/**
 * Makes a class's methods work without `this`, and makes `stop` its `Symbol.dispose`. Each is
 * bound when it is first read: binding them all up front would triple the memory of a timer.
 */
export function bindMethods<Class extends { prototype: { bound?: BoundMethods | undefined } }>(
  target: Class,
): Class {
  const { prototype } = target;
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (!value || value === target) continue;
    const descriptor = {
      get(this: Class['prototype']): unknown {
        return ((this.bound ??= {})[name] ??= (value as unknown as () => void).bind(this));
      },
    };
    Object.defineProperty(prototype, name, descriptor);
    if (name === 'stop' && Symbol.dispose) {
      Object.defineProperty(prototype, Symbol.dispose, descriptor);
    }
  }
  return target;
}
