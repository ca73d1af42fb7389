import { transformAsync } from '@babel/core';
import typescript from '@babel/preset-typescript';
import solid2 from '@solidjs/babel-plugin';
import solid1 from 'babel-preset-solid';

const COMPILERS = {
  1: { presets: [solid1, typescript] },
  // The projects take `solid-js/web` to mean Solid 2's `@solidjs/web`.
  2: { presets: [typescript], plugins: [[solid2, { moduleName: 'solid-js/web' }]] },
};

/** A Vite plugin that compiles the Solid samples for one major. */
export const solidJsx = (major) => ({
  name: 'solid-jsx',
  enforce: 'pre',
  transform(code, id) {
    const [filename] = id.split('?');
    if (!filename.endsWith('.solid.tsx')) return null;
    return transformAsync(code, { ...COMPILERS[major], filename, sourceMaps: true });
  },
});

/** A Vite plugin by which a sample that is run afresh also runs afresh the samples that it imports. */
export const freshImports = {
  name: 'fresh-imports',
  enforce: 'pre',
  async resolveId(id, importer) {
    const load = importer?.match(/\?load=\d+/)?.[0];
    if (!load || !id.startsWith('./')) return null;
    return `${(await this.resolve(id, importer)).id}${load}&lang.ts`;
  },
};
