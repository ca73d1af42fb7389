import { join } from 'node:path';

const root = join(import.meta.dirname, '..');

/** An esbuild plugin that looks for the packages that match `filter` from `folder` of the project. */
export const resolveFrom = (folder, filter, rename = (name) => name) => ({
  name: 'resolve-from',
  setup(build) {
    const resolveDir = join(root, folder);
    build.onResolve({ filter }, ({ path, kind, pluginData }) => {
      // `build.resolve` asks the plugins again.
      if (pluginData === resolveDir) return;
      return build.resolve(rename(path), { kind, resolveDir, pluginData: resolveDir });
    });
  },
});

/** The options with which esbuild picks what an app's production bundler would. */
export const PRODUCTION = {
  // esbuild drops its own `module` once any condition is given.
  conditions: ['production', 'module'],
  // The project's own would point the package's name at the source.
  tsconfigRaw: {},
};
