import {
  inAll,
  perHiddenSecond,
  perPass,
  perPassAgainstTenth,
  perPassWithHeap,
  perRound,
  perSecond,
} from './measure.js';

const REACT_PEERS = ['usehooks-ts', 'ahooks', 'react-use', '@mantine/hooks', 'react-timing-hooks'];

// At a tick, these peers all do the same: each row has a native interval. So `together` compares
// them all, and the other ticking workloads enter those that were fastest in them.
const intervals = {
  page: 'react-intervals.jsx',
  measure: perRound,
};
const countdowns = {
  page: 'react-countdowns.jsx',
  contenders: ['tickover', 'tickover, quiet out of view', 'ahooks', 'react-countdown'],
};
const solid1 = {
  page: 'solid-1.js',
  measure: perRound,
  contenders: ['tickover', '@solid-primitives/timer', 'floor'],
};
const solid2 = {
  page: 'solid-2.js',
  solid: 2,
  measure: perRound,
  contenders: ['tickover', 'setInterval', 'floor'],
};
const lifecycle = {
  page: 'react-lifecycle.jsx',
  measure: perPass,
  contenders: ['tickover', ...REACT_PEERS],
};

/**
 * The page gets `settings`, and the name of a `contender`. `shows` names the figures to report
 * beside CPU. A `long` workload is sampled once, with all its contenders running at the same time.
 * So is a `hidden` one, in a browser that hides and throttles a background tab.
 */
export const WORKLOADS = [
  {
    ...intervals,
    id: 'empty',
    title: '10,000 React intervals, empty callbacks',
    contenders: ['tickover', '@mantine/hooks', 'react-timing-hooks', 'floor'],
    settings: { row: 'empty', rows: 10_000, delay: 250 },
  },
  {
    ...intervals,
    id: 'together',
    title: '1,000 React rows, mounted together',
    contenders: ['tickover', ...REACT_PEERS, 'floor'],
    settings: { row: 'state', rows: 1000, delay: 250 },
  },
  {
    ...intervals,
    id: 'staggered',
    title: '1,000 rows mounted over a second',
    contenders: ['tickover', 'tickover, tolerance 100', 'react-timing-hooks', 'floor'],
    settings: { row: 'state', rows: 1000, delay: 1000, mountOver: 1000 },
  },
  {
    ...intervals,
    id: 'now',
    title: '1,000 rows on useNow(), mounted over a second',
    contenders: ['tickover', 'ahooks'],
    settings: { row: 'now', rows: 1000, delay: 1000, mountOver: 1000 },
  },
  {
    ...countdowns,
    id: 'countdowns',
    title: '1,000 countdowns whose ends are 1 ms apart',
    measure: perRound,
    settings: { rows: 1000, delay: 1000 },
  },
  {
    ...countdowns,
    id: 'hidden-tab',
    title: '1,000 countdowns in a hidden tab',
    measure: perHiddenSecond,
    hidden: true,
    settings: { rows: 1000, warmUpSeconds: 3, seconds: 6 },
  },
  {
    ...solid1,
    id: 'solid',
    title: '10,000 Solid 1 counter rows',
    settings: { rows: 10_000, delay: 500, visible: true },
  },
  {
    ...solid1,
    id: 'solid-hidden',
    title: '10,000 Solid 1 counter rows, not laid out',
    settings: { rows: 10_000, delay: 250, visible: false },
  },
  {
    ...solid2,
    id: 'solid-2',
    title: '10,000 Solid 2 counter rows',
    settings: { rows: 10_000, delay: 500, visible: true },
  },
  {
    ...solid2,
    id: 'solid-2-hidden',
    title: '10,000 Solid 2 counter rows, not laid out',
    settings: { rows: 10_000, delay: 250, visible: false },
  },
  {
    ...lifecycle,
    id: 'mount',
    title: 'Mounting and unmounting 10,000 intervals',
    contenders: ['tickover', 'tickover, in a provider', ...REACT_PEERS],
    settings: { hook: 'interval', work: 'mount', rows: 10_000, warmUpPasses: 2, passes: 6 },
  },
  {
    ...lifecycle,
    id: 'render',
    title: 'Re-rendering 1,000 intervals',
    settings: { hook: 'interval', work: 'render', rows: 1000, passes: 200 },
  },
  {
    ...lifecycle,
    id: 'render-options',
    title: 'Re-rendering 1,000 intervals with inline options',
    contenders: ['tickover', 'ahooks'],
    settings: { hook: 'pausingInterval', work: 'render', rows: 1000, passes: 200 },
  },
  {
    ...lifecycle,
    id: 'change',
    title: 'Changing 1,000 delays',
    settings: { hook: 'interval', work: 'change', rows: 1000, passes: 100 },
  },
  {
    ...lifecycle,
    id: 'mount-countdowns',
    title: 'Mounting and unmounting 1,000 countdowns',
    measure: perPassWithHeap,
    contenders: ['tickover', 'ahooks'],
    settings: { hook: 'countdown', work: 'mount', rows: 1000, passes: 20 },
    shows: {
      heap: 'Heap for each, with its component, B',
      heapRenderedAgain: 'The same, after another render',
    },
  },
  {
    ...lifecycle,
    id: 'render-countdowns',
    title: 'Re-rendering 1,000 countdowns with inline options',
    contenders: ['tickover', 'ahooks'],
    settings: { hook: 'countdown', work: 'render', rows: 1000, passes: 50 },
  },
  {
    ...lifecycle,
    id: 'mount-idle',
    title: 'Mounting and unmounting 10,000 idle timers',
    measure: perPassAgainstTenth,
    contenders: ['tickover'],
    settings: { hook: 'idle', work: 'mount', rows: 10_000, passes: 2 },
    shows: { growth: 'Times the CPU of 1,000' },
  },
  {
    id: 'debounce',
    title: '10,000 calls of a debounced function',
    page: 'debounce.js',
    measure: perPass,
    contenders: ['tickover', 'lodash'],
    settings: { calls: 10_000, delay: 300, passes: 20 },
  },
  {
    id: 'bars',
    title: '20 progress bars',
    page: 'react-bars.jsx',
    measure: perSecond,
    contenders: ['tickover', 'use-elapsed-time'],
    settings: { rows: 20, seconds: 4 },
    shows: {
      renders: 'Renders a second',
      processCpu: "CPU of all the page's threads, ms a second",
      off: 'Furthest that a bar is from its time at the end, ms',
    },
  },
  {
    id: 'labels',
    title: '1,000 "minutes ago" labels',
    page: 'react-labels.jsx',
    measure: perSecond,
    long: true,
    contenders: ['tickover', 'react-timeago'],
    // react-timeago works once a minute. The warm-up keeps both ends of the measurement clear of that.
    settings: { rows: 1000, warmUpSeconds: 5, seconds: 120 },
    shows: {
      changes: 'Changes of text a second',
      renders: 'Renders a second',
      commits: 'Commits a second',
      medianStale: 'Time that an outdated text stays, median, ms',
      mostStale: 'The same, at worst',
    },
  },
  {
    id: 'idle',
    title: '10,000 pointer moves under an idle timer',
    page: 'react-idle.jsx',
    measure: inAll,
    contenders: ['tickover', 'react-idle-timer', 'floor'],
    settings: { moves: 100, passes: 100 },
    shows: { renders: 'Renders', timerCalls: 'Native timers that the moves set or clear' },
  },
];
