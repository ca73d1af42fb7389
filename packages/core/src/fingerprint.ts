import { contentsOf, isObject, isPlain, MAX_DEPTH } from './contents';
import { DEVELOPMENT } from './development';
import { warnOnce } from './log';
import { idOf } from './shared-by';

/**
 * What `Object.is` finds equal for keys of the same structure. It reads all of the key, now. A part
 * that throws is skipped, and its error goes to `onError`.
 */
export function fingerprint(key: unknown, onError?: (error: unknown) => void): unknown {
  if (typeof key !== 'object' && typeof key !== 'string') return key;
  const contents = contentsOf(key, partsOf, onError);
  const texts = new Map<unknown, string>();

  function describe(value: unknown, depth = 0): string {
    if (typeof value === 'string') return JSON.stringify(value);
    // An inline function is a new one on each render.
    if (typeof value === 'function') return 'function';
    if (!isObject(value)) return `${typeof value} ${String(value)}`;
    if (!texts.has(value) && contents.has(value) && depth <= MAX_DEPTH) {
      // What a circular part finds here.
      texts.set(value, `parent ${depth}`);
      const [kind, ...parts] = contents.get(value)!;
      const inner = parts.map((part) => describe(part, depth + 1));
      texts.set(
        value,
        kind ? shorten(`${kind}(${kind === 'set' ? inner.sort() : inner})`) : inner[0]!,
      );
    }
    return texts.get(value) ?? 'object';
  }

  let text = describe(key);
  // Links between parts can lead `describe` down too far to reach one that is near the top.
  for (const part of contents.keys()) if (!texts.has(part)) text += describe(part);
  return text;
}

/** The kind of an object, and then what tells it from others of that kind. */
function partsOf(value: object): [kind: string, ...parts: unknown[]] {
  const { toJSON, has } = value as { toJSON?: unknown; has?: unknown };
  if (typeof toJSON === 'function') return ['', toJSON.call(value)];
  // A store's array may deny that it has an iterator.
  if (Array.isArray(value) || Symbol.iterator in value) {
    // A Set, a Map or URLSearchParams is the same in any order.
    return [has ? 'set' : 'list', ...(value as Iterable<unknown>)];
  }

  const fields = Object.entries(value);
  const tag = Object.prototype.toString.call(value);
  const isBuiltIn = tag !== '[object Object]' && tag.slice(8, -1) in globalThis;
  if (isBuiltIn || !(fields.length || isPlain(value))) {
    const text = value.toString();
    if (text !== tag) return ['text', text];
    // A File, say, has no structure to see. An app's own class may be made anew in each render.
    if (isBuiltIn) return ['object', idOf(value)];
    if (DEVELOPMENT) {
      warnOnce(
        `tickover: a key holds an instance of ${value.constructor.name}, which has no visible fields, so all such keys are equal. Give it toJSON or toString, or use its id.`,
      );
    }
  }
  const defined = fields.filter(([, field]) => field !== undefined);
  return ['fields', ...defined.sort(([a], [b]) => (a < b ? -1 : 1)).flat()];
}

/** A 64-bit hash of a long text, which would otherwise double with each level of shared parts. */
function shorten(text: string): string {
  if (text.length < 200) return text;
  const hashes = [0x9e3779b1, 0x85ebca77].map((prime) => {
    let hash = 1;
    for (let at = 0; at < text.length; at++) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ text.charCodeAt(at), prime);
    }
    return hash;
  });
  return `hash(${hashes})`;
}
