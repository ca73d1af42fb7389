import { comparisons } from './statistics.js';

export const round = (value) => Number(value.toPrecision(3)).toLocaleString('en');
const spread = ({ median, min, max }) =>
  min === max ? round(median) : `${round(median)} (${round(min)}–${round(max)})`;
const commitsOf = ({ commits }) => (commits?.median ? round(commits.median) : '');
/** Nothing where neither commits, as in a workload with no framework. */
function commitsAgainst(ours, theirs) {
  const both = [ours, theirs].filter(Boolean).map(commitsOf);
  return both.some(Boolean) ? both.map((count) => count || '0').join(' against ') : '';
}
const bytes = (size) => `${size.toLocaleString('en')} B`;

/** Our CPU time against theirs, in words. */
export function compare(ours, theirs) {
  const ratio = ours.cpu.median / theirs.cpu.median;
  return ratio > 1 ? `${round(ratio)}× more` : `${round(1 / ratio)}× less`;
}

/** A Markdown table, or nothing if there are no rows. */
function table(head, rows) {
  if (!rows.length) return '';
  const widths = head.map((_, column) =>
    Math.max(...[head, ...rows].map((row) => row[column].length)),
  );
  const line = (cells) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** Tickover against the best peer and the floor, one row a workload. */
export const summaryTable = (results) =>
  table(
    ['Workload', 'Tickover, ms', 'Best peer, ms', 'Against it', 'Times the floor', 'Commits'],
    comparisons(results).map(({ title, shows, tickover, peer, floor }) => [
      title,
      spread(tickover.cpu),
      peer ? `${spread(peer.cpu)}, ${peer.name}` : '',
      peer ? compare(tickover, peer) : '',
      floor ? round(tickover.cpu.median / floor.cpu.median) : '',
      shows ? '' : commitsAgainst(tickover, peer),
    ]),
  );

/** What the workloads that measure more than CPU have to show. */
export const jobsTable = (results) =>
  table(
    ['Workload', 'Measure', 'Tickover', 'Peer'],
    comparisons(results).flatMap(({ title, shows = {}, tickover, peer }) =>
      Object.entries(shows).map(([figure, measure], index) => [
        index ? '' : title,
        measure,
        round(tickover[figure].median),
        peer ? round(peer[figure].median) : '',
      ]),
    ),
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
  const deadlines = Object.entries({ equal, 'all different': different });
  return table(
    ['Measure', 'Figure'],
    [
      ...Object.entries(drift).map(([host, { tickover, native }]) => [
        `Lateness of tick 600 at 100 ms, ${host}`,
        `${round(tickover)} ms; setInterval ${round(native)} ms`,
      ]),
      ...deadlines.flatMap(([kind, { time, timeIfKept, memory, each }]) => [
        [`Time, 100,000 timers against 10,000, ${kind} deadlines`, `${spread(time)}×`],
        ['Time, the same, with the 10,000 kept alive', `${spread(timeIfKept)}×`],
        ['Heap, the same', `${spread(memory)}×`],
        [`Heap per running timer, ${kind} deadlines`, `${spread(each)} B`],
      ]),
      ['Heap growth over a million start-stop cycles', `${round(growth)} B`],
    ],
  );
}

/** Each import's size, and that of what else does its job. */
export const sizeTable = (rows) =>
  table(
    ['Import', 'Size', 'For comparison'],
    rows.map(([ours, ...peers]) => [
      ours.name,
      bytes(ours.size),
      peers.map(({ name, size }) => `${name} ${bytes(size)}`).join(', '),
    ]),
  );
