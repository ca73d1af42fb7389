import { writeFile } from 'node:fs/promises';

/**
 * Gives a function that does `work`, and says how far the page's counters moved meanwhile, and how
 * many ms of CPU its main thread (`cpu`) and its whole process (`processCpu`) took.
 */
export async function meterOn(page, profilePath) {
  // Puppeteer's way, or else Playwright's.
  const devtools = await (page.createCDPSession?.() ?? page.context().newCDPSession(page));
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });

  async function read() {
    const [{ metrics }, { result }] = await Promise.all([
      devtools.send('Performance.getMetrics'),
      devtools.send('Runtime.evaluate', { expression: 'counters', returnByValue: true }),
    ]);
    const ms = (metric) => metrics.find(({ name }) => name === metric).value * 1000;
    return { cpu: ms('TaskDuration'), processCpu: ms('ProcessTime'), ...result.value };
  }

  async function meter(work) {
    const before = await read();
    await work();
    const after = await read();
    return Object.fromEntries(Object.keys(after).map((key) => [key, after[key] - before[key]]));
  }

  async function meterAndProfile(work) {
    await devtools.send('Profiler.enable');
    await devtools.send('Profiler.setSamplingInterval', { interval: 200 });
    await devtools.send('Profiler.start');
    const figures = await meter(work);
    const { profile } = await devtools.send('Profiler.stop');
    await writeFile(profilePath, JSON.stringify(profile));
    return figures;
  }

  return profilePath ? meterAndProfile : meter;
}
