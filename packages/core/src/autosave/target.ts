import { copyData } from '../contents';
import { fingerprint } from '../fingerprint';
import type { SaveCallback } from './types';

/** A key, and the callback that stores its values. */
export interface Target {
  /** The key's fingerprint. */
  readonly id: unknown;
  readonly key: unknown;
  /** The key as it was, since a store's object is changed in place. */
  readonly copy: unknown;
  readonly store: SaveCallback<unknown, unknown>;
}

export const targetOf = (key: unknown, store: unknown): Target => ({
  id: fingerprint(key),
  key,
  copy: copyData(key),
  store: store as Target['store'],
});

/** The key to give to callbacks: the user's own object, unless that has changed. */
export const keyOf = ({ id, key, copy }: Target): unknown =>
  Object.is(fingerprint(key), id) ? key : copy;
