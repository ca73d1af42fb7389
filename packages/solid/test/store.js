import { isSolid2 } from '#host';
import * as solid from 'solid-js';

// Solid 2 has no such entry, and Vite would look for a literal one.
const ENTRY = 'solid-js/store';

export const { createStore, produce = (change) => change } = isSolid2
  ? solid
  : await import(/* @vite-ignore */ ENTRY);

/** Sets a field of a store, from any scope. */
export const update = (setStore, name, value) =>
  solid.runWithOwner(null, () =>
    isSolid2 ? setStore((draft) => void (draft[name] = value)) : setStore({ [name]: value }),
  );
