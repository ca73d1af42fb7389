import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { fixture, stack } from '../support/project.js';
import { report } from '../support/run.js';

// Cloudflare cancels a request that waits on the timer of another.
test('on Cloudflare Workers, two requests each get their own deadline and tolerant timeout', async () => {
  const folder = await fixture('workers', stack('miniflare'));
  await build({
    absWorkingDir: folder,
    entryPoints: ['worker.js'],
    outfile: 'bundle.js',
    bundle: true,
    format: 'esm',
    external: ['node:*'],
  });
  expect(await report(folder, ['two-requests.js'])).toEqual([
    { contexts: ['a', 'a'], overlapping: 2 },
    { contexts: ['b', 'b'], overlapping: 2 },
  ]);
});
