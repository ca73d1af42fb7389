const esbuild = {
  disablePlugins: ['@size-limit/webpack'],
  // The project's own tsconfig would point the package's name at the source.
  modifyEsbuildConfig: (config) => ({ ...config, tsconfigRaw: {} }),
};
const webpack = { disablePlugins: ['@size-limit/esbuild'] };

const check = (name, entry, imports, limit, bundler = esbuild) => ({
  name,
  path: `dist/${entry}.js`,
  import: imports,
  limit,
  ...bundler,
});

const NINE_JOBS = `{
  useInterval, useTimeout, usePolledAsync, useCountdown, useDebouncedValue,
  useThrottledCallback, useTimeAgo, useIdle, useTimerAnimation
}`;

// The limits make growth a decision.
export default [
  check('useInterval', 'react', '{ useInterval }', '4400 B'),
  check('createTimer', 'solid', '{ createTimer }', '2400 B'),
  check('nine jobs together', 'react', NINE_JOBS, '13900 B'),
  check('formatClock', 'index', '{ formatClock }', '600 B'),
  check('formatClock under webpack', 'index', '{ formatClock }', '600 B', webpack),
  check('all of tickover/react', 'react', '*', '15900 B'),
];
