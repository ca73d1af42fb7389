/* Chooses the back end, once. It does so name by name, so that an app bundles only those that it uses. */
import { isSolid2 } from './common';
import * as solid1 from './solid-1';
import * as solid2 from './solid-2';

/** `solid-1.ts` has the interface, and its comments. */
type BackEnd = typeof solid1;

export const effect: BackEnd['effect'] = isSolid2 ? solid2.effect : solid1.effect;
export const readAsEffect: BackEnd['readAsEffect'] = isSolid2
  ? solid2.readAsEffect
  : solid1.readAsEffect;
export const readUntracked: BackEnd['readUntracked'] = isSolid2
  ? solid2.readUntracked
  : solid1.readUntracked;
export const scheduleWrite: BackEnd['scheduleWrite'] = isSolid2
  ? solid2.scheduleWrite
  : solid1.scheduleWrite;
export const isNotReady: BackEnd['isNotReady'] = isSolid2 ? solid2.isNotReady : solid1.isNotReady;

export { createWritableSignal, inOwnRoot, isServer, isSolid2, UNREAD, type Unread } from './common';
// These do nothing of their own, except in Solid 2's development build.
export { allowingWrites, onDispose, whereAllowed } from './solid-2-owners';
export { writeInOwnFlush } from './solid-2-writes';
