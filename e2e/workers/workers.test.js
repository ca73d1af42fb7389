import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { fixture, stack } from '../support/project.js';
import { report } from '../support/run.js';

describe('on Cloudflare Workers', () => {
  let folder;
  const answersTo = (paths) => report(folder, ['requests.js', ...paths]);

  beforeAll(async () => {
    folder = await fixture('workers', stack('miniflare'));
    await build({
      absWorkingDir: folder,
      entryPoints: ['worker.js'],
      outfile: 'bundle.js',
      bundle: true,
      format: 'esm',
      external: ['node:*'],
    });
  });

  // Cloudflare cancels a request that waits on the timer of another.
  test.for(['default', 'custom'])(
    'requests on one %s clock get timers of their own',
    async (clock) => {
      const ids = ['a', 'b', 'c', 'd'];
      expect(await answersTo(ids.map((id) => `/?id=${id}&clock=${clock}`))).toEqual(
        ids.map((id) => ({ contexts: [id, id, id], overlapping: 4 })),
      );
    },
  );

  test("a serverClock neither asks nor takes a time, as it would in a browser's worker", async () => {
    expect(await answersTo(['/clock'])).toEqual([{ asked: 0, isCorrected: false }]);
  });

  test('an abort stops a timer, though an earlier listener stops propagation', async () => {
    expect(await answersTo(['/abort'])).toEqual([{ calls: 0 }]);
  });
});
