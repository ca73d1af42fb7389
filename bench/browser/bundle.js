import { join } from 'node:path';
import { build } from 'esbuild';

const bench = join(import.meta.dirname, '..');
const built = (entry) => join(bench, '../dist', entry);

/** The path of each entry of the built package. */
const BUILT = {
  tickover: built('index.js'),
  'tickover/react': built('react.js'),
  'tickover/solid': built('solid.js'),
};

/** A production build of one of the pages. */
export async function bundle(page, { minify = true } = {}) {
  const { outputFiles } = await build({
    entryPoints: [join(bench, 'pages', page)],
    absWorkingDir: bench,
    alias: BUILT,
    bundle: true,
    minify,
    write: false,
    target: 'es2022',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    // The project's own would point the package's name at the source.
    tsconfigRaw: {},
  });
  return outputFiles[0].text;
}
