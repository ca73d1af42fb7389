import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives the run one folder outside the checkout, where nothing resolves to the workspace. */
export default async function setup({ provide }) {
  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'tickover-e2e-')));
  provide('scratch', scratch);
  provide('startedAt', Date.now());
  return async () => {
    if (process.env.TICKOVER_KEEP) console.log(`The test projects are in ${scratch}`);
    else await rm(scratch, { recursive: true, force: true });
  };
}
