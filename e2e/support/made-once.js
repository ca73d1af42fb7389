import { existsSync } from 'node:fs';

const making = new Map();

/** Calls `make` unless `path` exists or is being made. Test files take turns, and their tests may not. */
export function madeOnce(path, make) {
  if (!making.has(path)) making.set(path, existsSync(path) || make());
  return making.get(path);
}
