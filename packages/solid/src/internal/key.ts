import { fingerprint } from 'tickover/internal';
import { isNotReady } from './back-end';
import { access } from './source';

/** A list with each accessor replaced by its value. */
export type KeyValues<List> = {
  [Index in keyof List]: List[Index] extends () => infer Value ? Value : List[Index];
};

/** A function with parameters is no accessor, but a part of the key, such as a fetcher. */
const isAccessorEntry = (entry: unknown): entry is () => unknown =>
  typeof entry === 'function' && !entry.length;

const hasAccessorEntry = (key: unknown): key is unknown[] =>
  Array.isArray(key) && key.some(isAccessorEntry);

/** Whether a `key` option is an accessor, or a list with one in it. */
export const isReactiveKey = (key: unknown): boolean =>
  typeof key === 'function' || hasAccessorEntry(key);

/** The value of a `key` option. */
export function readKey(given: unknown): unknown {
  const key = access(given);
  return hasAccessorEntry(key) ? key.map((it) => (isAccessorEntry(it) ? it() : it)) : key;
}

/** Reads every part of a key, which tracks changes inside a store, and waits for one that loads. */
export const trackedFingerprint = (key: unknown): unknown =>
  fingerprint(key, (error) => {
    if (isNotReady(error)) throw error;
  });
