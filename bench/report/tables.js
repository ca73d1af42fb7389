import { standings } from './statistics.js';

export const round = (value) => Number(value.toPrecision(3)).toLocaleString('en');
const spread = ({ median, min, max }) => `${round(median)} (${round(min)}–${round(max)})`;
const verdict = (met) => (met ? 'met' : '**missed**');
const commitsOf = ({ commits }) => (commits?.median ? round(commits.median) : '');

export const compare = (less) => (less < 1 ? `${round(1 / less)}× more` : `${round(less)}× less`);

function table(head, rows) {
  const widths = head.map((_, column) =>
    Math.max(...[head, ...rows].map((row) => row[column].length)),
  );
  const line = (cells) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

function judge(target, { tickover, floor, less }) {
  const ofFloor = tickover.cpu.median / floor?.cpu.median;
  return [
    target.less >= 1 && `${target.less}× less: ${verdict(less >= target.less)}`,
    target.less < 1 && `at most ${compare(target.less)}: ${verdict(less >= target.less)}`,
    target.floor && `${target.floor}× the floor: ${verdict(ofFloor <= target.floor)}`,
    target.commits &&
      `commits ≤ ${target.commits}: ${verdict(tickover.commits.median <= target.commits)}`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** Tickover against the best peer, one row a workload. */
export const summaryTable = (results) =>
  table(
    ['Workload', 'Tickover, ms', 'Best peer, ms', 'Floor, ms', 'CPU', 'Commits', 'Target'],
    results.map(({ title, target, figures }) => {
      const { tickover, peer, floor, less } = standings(figures);
      return [
        title,
        spread(tickover.cpu),
        `${spread(peer.cpu)}, ${peer.name}`,
        floor ? spread(floor.cpu) : '',
        compare(less),
        commitsOf(tickover) && `${commitsOf(tickover)} against ${commitsOf(peer)}`,
        judge(target, standings(figures)),
      ];
    }),
  );

/** Every contender in every workload. */
export const detailTable = (results) =>
  table(
    ['Workload', 'Contender', 'CPU, ms', 'Commits', 'Ticks delivered'],
    results.flatMap(({ title, figures }) =>
      Object.entries(figures).map(([contender, its], index) => [
        index ? '' : title,
        contender,
        spread(its.cpu),
        commitsOf(its),
        its.delivered ? `${round(its.delivered.median * 100)}%` : '',
      ]),
    ),
  );

/** Drift, scaling and heap. */
export function engineTable({ drift, equal, different, growth }) {
  const atMost = (title, figure, limit, unit) => [
    title,
    spread(figure) + unit,
    `at most ${round(limit)}${unit}: ${verdict(figure.median <= limit)}`,
  ];
  const deadlines = Object.entries({ equal, 'all different': different });
  return table(
    ['Measure', 'Figure', 'Target'],
    [
      ...Object.entries(drift).map(([host, { tickover, native }]) => [
        `Lateness of tick 600 at 100 ms, ${host}`,
        `${round(tickover)} ms; setInterval ${round(native)} ms`,
        `within 5 ms: ${verdict(Math.abs(tickover) <= 5)}`,
      ]),
      ...deadlines.flatMap(([kind, { time, timeIfKept, memory, each }]) => [
        atMost(`Time, 100,000 timers against 10,000, ${kind} deadlines`, time, 12, '×'),
        ['Time, the same, with the 10,000 kept alive', `${spread(timeIfKept)}×`, ''],
        atMost(`Heap, the same`, memory, 12, '×'),
        atMost(`Heap per running timer, ${kind} deadlines`, each, 1000, ' B'),
      ]),
      atMost('Heap growth over a million start-stop cycles', growth, 100_000, ' B'),
    ],
  );
}
