/** The median of `values`, and their spread. */
export function summarise(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const median = (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
  return { median, min: sorted[0], max: sorted.at(-1) };
}

/** Summarises each figure over a list of repeats. */
export const summariseEach = (repeats) =>
  Object.fromEntries(
    Object.keys(repeats[0]).map((key) => [key, summarise(repeats.map((repeat) => repeat[key]))]),
  );

/** Tickover's figures, those of the peer that took the least CPU, and the floor's. */
export function standings({ tickover, floor, ...peers }) {
  const [[name, best]] = Object.entries(peers).sort(([, a], [, b]) => a.cpu.median - b.cpu.median);
  return { tickover, floor, peer: { name, ...best }, less: best.cpu.median / tickover.cpu.median };
}
