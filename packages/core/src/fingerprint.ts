import { sharedBy } from './shared-by';

/** What `Object.is` finds equal for keys of the same structure. It reads all of the key, now. */
export const fingerprint = (key: unknown): unknown =>
  typeof key === 'object' || typeof key === 'string' ? describe(key, []) : key;

const numbers = new WeakMap<object, number>();
let numbered = 0;

function describe(value: unknown, parents: unknown[]): string {
  if (typeof value === 'string') return JSON.stringify(value);
  // An inline function is a new one on each render.
  if (typeof value === 'function') return 'function';
  if (!value || typeof value !== 'object' || value instanceof RegExp) {
    return `${typeof value} ${String(value)}`;
  }
  if (parents.includes(value)) return `parent ${parents.indexOf(value)}`;

  const inner = (part: unknown): string => describe(part, [...parents, value]);
  const { toJSON, has } = value as { toJSON?: unknown; has?: unknown };
  if (typeof toJSON === 'function') return inner(toJSON.call(value));
  // A store's array may deny that it has an iterator.
  if (Array.isArray(value) || Symbol.iterator in value) {
    const parts = Array.from(value as Iterable<unknown>, inner);
    // A Set, a Map or URLSearchParams is the same in any order.
    return has ? `<${parts.sort()}>` : `[${parts}]`;
  }
  // A File, say, has no structure to see.
  if (Object.prototype.toString.call(value) !== '[object Object]') {
    return `object ${sharedBy(value, numbers, () => ++numbered)}`;
  }
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields.map(inner).sort()}}`;
}
