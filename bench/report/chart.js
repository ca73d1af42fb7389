import { comparisons } from './statistics.js';
import { compare, round } from './tables.js';

const [WIDTH, MARGIN, LONGEST, ROW] = [720, 16, 470, 58];

/** Each workload's CPU time, as a pair of bars on a scale of its own. */
export function drawChart(results) {
  const pairs = comparisons(results).filter(({ peer }) => peer);
  const rows = pairs.map(({ title, tickover, peer }, index) => {
    const most = Math.max(tickover.cpu.median, peer.cpu.median);
    const bar = (y, colour, name, { median }) => {
      const width = Math.max(1, Math.round((median / most) * LONGEST));
      return (
        `<rect y="${y}" width="${width}" height="12" rx="2" fill="${colour}"/>` +
        `<text x="${width + 6}" y="${y + 10}" font-size="11">${name}, ${round(median)} ms</text>`
      );
    };
    return (
      `<g transform="translate(${MARGIN} ${56 + index * ROW})">` +
      `<text font-weight="600">${title}: ${compare(tickover, peer)}</text>` +
      bar(7, '#0b7a6b', 'Tickover', tickover.cpu) +
      bar(22, '#aab2bd', peer.name, peer.cpu) +
      '</g>'
    );
  });
  const heading = 'Main-thread CPU time, against the best peer. Shorter is better.';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${48 + rows.length * ROW}" width="${WIDTH}" font-family="system-ui, sans-serif" font-size="13" fill="#1c2430">`,
    `<title>${heading}</title>`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    `<text x="${MARGIN}" y="26" font-size="15" font-weight="700">${heading}</text>`,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
