import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { inject } from 'vitest';

/** Calls `make` in the first test file that asks for `path`, and has the others wait for it. */
export async function madeOnce(path, make) {
  const lock = join(inject('scratch'), `${encodeURIComponent(path)}.lock`);
  const outcome = `${lock}/error`;
  if (claim(lock)) {
    const error = await make().then(() => '', String);
    writeFileSync(`${outcome}.part`, error);
    renameSync(`${outcome}.part`, outcome);
  }
  while (!existsSync(outcome)) await wait(200);
  const error = readFileSync(outcome, 'utf8');
  if (error) throw new Error(error);
}

/** Of processes that make the same folder, only one succeeds. */
function claim(lock) {
  try {
    mkdirSync(lock);
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}
