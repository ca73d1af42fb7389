const REACT_PEERS = ['usehooks-ts', 'ahooks', 'react-use', '@mantine/hooks', 'react-timing-hooks'];

const react = { page: 'react.jsx', contenders: ['tickover', ...REACT_PEERS] };
const ticking = { ...react, contenders: [...react.contenders, 'floor'] };
const staggered = { ...ticking, rows: 1000, delay: 1000, mountOver: 1000 };
const solid = {
  page: 'solid.js',
  contenders: ['tickover', '@solid-primitives/timer', 'floor'],
  rows: 10_000,
  delay: 500,
};

/**
 * `target.less` is how many times less CPU than the best peer it is to take, `target.floor` how
 * many times the floor's it may take, and `target.commits` the most commits a round.
 */
export const WORKLOADS = [
  {
    ...ticking,
    id: 'empty',
    title: '10,000 React intervals, empty callbacks',
    row: 'empty',
    rows: 10_000,
    delay: 500,
    target: { less: 25 },
  },
  {
    ...ticking,
    id: 'together',
    title: '1,000 React rows, mounted together',
    row: 'state',
    rows: 1000,
    delay: 500,
    target: { less: 5, commits: 3 },
  },
  {
    ...staggered,
    id: 'tolerant',
    title: '1,000 rows mounted over a second, tolerance 100',
    row: 'state',
    options: { tolerance: 100 },
    target: { less: 4, commits: 11 },
  },
  {
    ...staggered,
    id: 'exact',
    title: '1,000 rows mounted over a second, no tolerance',
    row: 'state',
    target: { less: 1 },
  },
  {
    ...staggered,
    id: 'now',
    title: '1,000 rows on useNow(), mounted over a second',
    row: 'now',
    target: { floor: 1.5, commits: 1 },
  },
  { ...solid, id: 'solid', title: '10,000 Solid counter rows', visible: true, target: { less: 5 } },
  { ...solid, id: 'solid-hidden', title: '10,000 Solid counter rows, not laid out', target: {} },
  ...[
    { work: 'mount', title: 'Mounting and unmounting 10,000', rows: 10_000, passes: 10 },
    { work: 'render', title: 'Re-rendering 1,000', rows: 1000, passes: 200 },
    { work: 'change', title: 'Changing 1,000 delays', rows: 1000, passes: 100 },
  ].map((workload) => ({ ...react, ...workload, id: workload.work, target: { less: 1 / 1.5 } })),
];
