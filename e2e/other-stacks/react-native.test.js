import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { report } from '../support/run.js';
import { projectOn } from './app.js';

let play;
beforeAll(async () => {
  const folder = await projectOn('react-native');
  await build({
    absWorkingDir: folder,
    entryPoints: ['native-app.js'],
    outfile: 'app.mjs',
    bundle: true,
    format: 'esm',
    external: ['react', 'react-test-renderer', './polyfills.js'],
    alias: { 'react-native': './native-host.js' },
  });
  play = (name) => report(folder, [join(folder, 'app.mjs'), name]);
});

test('a poll waits in the background, and makes one request on its return', async () => {
  expect(await play('poll')).toEqual([0, 2000, 63_000]);
});

test('a draft is saved as the app goes to the background', async () => {
  expect(await play('draft')).toEqual([['a', 'hello', 100]]);
});

test('a user is idle unless activate() is called, and progress moves', async () => {
  expect(await play('idle')).toEqual([
    ['active', 0.4],
    ['active', 0.8],
    ['idle', 1],
  ]);
});

test('without polyfills, "3 minutes ago" needs a format, and a duration needs nothing', async () => {
  expect(await play('words')).toEqual({
    plain: expect.stringContaining('Intl.RelativeTimeFormat'),
    formatted: '-3 minute',
    duration: '2d 4h',
  });
});

test("with the manual's polyfills, it has its words", async () => {
  expect(await play('polyfilled')).toEqual(['3 minutes ago', 'yesterday']);
});
