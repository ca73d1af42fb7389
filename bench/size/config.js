import { PRODUCTION, resolveFrom } from '../resolution.js';

// Size Limit makes a path of each name. The plugin turns ours back, to go through `exports`.
const OURS = /^\/package:/;
const ours = (name) => `/package:${name}`;
const builtPackage = resolveFrom('.', OURS, (path) => path.replace(OURS, ''));

const react = ours('tickover/react');
const peer = (name) => `../node_modules/${name}`;

export const NINE_JOBS = `{
  useInterval, useTimeout, usePolledAsync, useCountdown, useDebouncedValue,
  useThrottledCallback, useTimeAgo, useIdle, useTimerAnimation
}`;
const NINE_JOBS_BY_PEERS = {
  [peer('ahooks')]: '{ useInterval, useTimeout, useRequest, useCountDown }',
  [peer('use-debounce')]: '{ useDebounce, useThrottledCallback }',
  [peer('react-timeago')]: 'TimeAgo',
  [peer('react-idle-timer')]: '{ useIdleTimer }',
  [peer('use-elapsed-time')]: '{ useElapsedTime }',
};

/** The rows of the size table, by name: an import of ours, then others that do the same job. */
export const ROWS = [
  {
    '`useInterval`': { [react]: '{ useInterval }' },
    'react-use': { [peer('react-use')]: '{ useInterval }' },
    ahooks: { [peer('ahooks')]: '{ useInterval }' },
    'usehooks-ts': { [peer('usehooks-ts')]: '{ useInterval }' },
  },
  {
    '`createTimer`': { [ours('tickover/solid')]: '{ createTimer }' },
    '@solid-primitives/timer': { [peer('@solid-primitives/timer')]: '{ createTimer }' },
  },
  {
    '`usePolledAsync`': { [react]: '{ usePolledAsync }' },
    "ahooks' `useRequest`": { [peer('ahooks')]: '{ useRequest }' },
  },
  { 'nine hooks together': { [react]: NINE_JOBS }, 'five packages': NINE_JOBS_BY_PEERS },
  { 'all of `tickover/react`': { [react]: '*' } },
  { '`formatClock`': { [ours('tickover')]: '{ formatClock }' } },
];

/** The same, as checks for Size Limit. */
export default ROWS.flatMap(Object.entries).map(([name, imports]) => ({
  name,
  import: imports,
  ignore: ['react', 'react-dom', 'solid-js'],
  disablePlugins: ['@size-limit/webpack'],
  modifyEsbuildConfig: (config) => ({ ...config, ...PRODUCTION, plugins: [builtPackage] }),
}));
