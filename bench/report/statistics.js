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

/**
 * One comparison for each way that Tickover ran in each workload: its figures, those of the peer
 * that took the least CPU, and the floor's. A run of chosen contenders may lack the last two.
 */
export const comparisons = (results) =>
  results.flatMap(({ title, shows, figures: { floor, ...figures } }) => {
    const all = Object.entries(figures).map(([name, its]) => ({ name, ...its }));
    const isOurs = ({ name }) => name.startsWith('tickover');
    const [peer] = all.filter((one) => !isOurs(one)).sort((a, b) => a.cpu.median - b.cpu.median);
    return all.filter(isOurs).map((tickover) => ({
      title: tickover.name.replace('tickover', title),
      shows,
      tickover,
      peer,
      floor,
    }));
  });
