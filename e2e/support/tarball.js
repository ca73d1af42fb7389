import { join, resolve } from 'node:path';
import { inject } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { madeOnce } from './made-once.js';
import { run } from './run.js';

export const checkout = resolve(import.meta.dirname, '../..');

/** The package as users get it. It is built and packed once a run, when first asked for. */
export async function tarball() {
  if (process.env.TICKOVER_TARBALL) return resolve(process.env.TICKOVER_TARBALL);
  const scratch = inject('scratch');
  const path = join(scratch, `${manifest.name}-${manifest.version}.tgz`);
  await madeOnce(path, () => run(checkout, 'npm', ['pack', '--pack-destination', scratch]));
  return path;
}
