import { join } from 'node:path';
import { build } from 'esbuild';
import { PRODUCTION, resolveFrom } from '../resolution.js';

const bench = join(import.meta.dirname, '..');

/** From the root, the package's name goes through its `exports`, as in an app. */
const builtPackage = resolveFrom('.', /^tickover($|\/)/);
const solid2 = resolveFrom('test/solid-2', /^solid-js($|\/)/, (name) =>
  name.replace('solid-js/web', '@solidjs/web'),
);

/** A production build of one of the pages, on the given major of Solid. */
export async function bundle(page, { minify = true, solid = 1 } = {}) {
  const { outputFiles } = await build({
    ...PRODUCTION,
    entryPoints: [join(bench, 'pages', page)],
    absWorkingDir: bench,
    plugins: solid === 2 ? [builtPackage, solid2] : [builtPackage],
    bundle: true,
    minify,
    write: false,
    target: 'es2022',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles[0].text;
}
