import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { inject } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { run } from './run.js';

export const checkout = resolve(import.meta.dirname, '../..');

/** The package as users get it. It is built and packed once a run, when first asked for. */
export async function tarball() {
  if (process.env.TICKOVER_TARBALL) return resolve(process.env.TICKOVER_TARBALL);
  const scratch = inject('scratch');
  const path = join(scratch, `${manifest.name}-${manifest.version}.tgz`);
  if (!existsSync(path)) await run(checkout, 'npm', ['pack', '--pack-destination', scratch]);
  return path;
}
