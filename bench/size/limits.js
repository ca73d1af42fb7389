import { PRODUCTION } from '../resolution.js';
import { NINE_JOBS } from './config.js';

const esbuild = {
  disablePlugins: ['@size-limit/webpack'],
  modifyEsbuildConfig: (config) => ({ ...config, ...PRODUCTION }),
};
const webpack = { disablePlugins: ['@size-limit/esbuild'] };

const check = (name, entry, imports, limit, bundler = esbuild) => ({
  name,
  path: `../../dist/${entry}.js`,
  import: imports,
  limit,
  ignore: ['react', 'solid-js'],
  ...bundler,
});

// The sizes are those of the production build. The limits make growth a decision.
export default [
  check('useInterval', 'react.production', '{ useInterval }', '5325 B'),
  check('createTimer', 'solid.production', '{ createTimer }', '2990 B'),
  check('nine jobs together', 'react.production', NINE_JOBS, '22100 B'),
  check('formatClock', 'index.production', '{ formatClock }', '600 B'),
  check('formatClock under webpack', 'index.production', '{ formatClock }', '600 B', webpack),
  check('all of tickover/react', 'react.production', '*', '29210 B'),
];
