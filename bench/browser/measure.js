// The ways to take one sample. Each starts the page's workload, warms it up and meters it.
import { setTimeout as sleep } from 'node:timers/promises';

const WARM_UP_ROUNDS = 2;
const ROUNDS = 4;

const start = (page, settings) => page.evaluate((given) => globalThis.start(given), settings);

/**
 * CPU and commits per round of ticks that were delivered, and the share of those that were due. A
 * page that counts the ticks of only some rows returns their number from `start`, as `dueRows`.
 */
export async function perRound(page, meter, settings) {
  const { dueRows = settings.rows } = (await start(page, settings)) ?? {};
  // The half puts both ends of the measurement between rounds, where rows tick together.
  // Rounds count from the first row's mount.
  await sleep((WARM_UP_ROUNDS + 0.5) * settings.delay - (settings.mountOver ?? 0));
  const { cpu, commits, ticks } = await meter(() => sleep(ROUNDS * settings.delay));
  const rounds = ticks / dueRows;
  return { cpu: cpu / rounds, commits: commits / rounds, delivered: rounds / ROUNDS };
}

/** Meters that many `passes` of the page's work, after as many, or `warmUpPasses`, to warm up. */
async function meterPasses(page, meter, settings) {
  await start(page, settings);
  const { passes, warmUpPasses = passes } = settings;
  const repeat = (times) => page.evaluate((given) => globalThis.repeatPass(given), times);
  await repeat(warmUpPasses);
  return meter(() => repeat(passes));
}

/** CPU per pass of the work. */
export async function perPass(page, meter, settings) {
  const { cpu } = await meterPasses(page, meter, settings);
  return { cpu: cpu / settings.passes };
}

/** CPU per pass, and how many times that of a tenth of the rows it is. */
export async function perPassAgainstTenth(page, meter, settings) {
  const { rows, passes } = settings;
  const tenth = await perPass(page, meter, { ...settings, rows: rows / 10, passes: passes * 10 });
  const { cpu } = await perPass(page, meter, settings);
  return { cpu, growth: cpu / tenth.cpu };
}

/** CPU per pass, and the bytes of JavaScript heap that each mounted row holds. */
export async function perPassWithHeap(page, meter, settings) {
  const { cpu } = await perPass(page, meter, settings);
  const devtools = await page.context().newCDPSession(page);

  async function heapWith(rows) {
    await page.evaluate((count) => globalThis.showRows(count), rows);
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize;
  }

  const before = await heapWith(0);
  const renderAndWeigh = async () => ((await heapWith(settings.rows)) - before) / settings.rows;
  // From the second render on, React keeps two copies of each component's hooks.
  return { cpu, heap: await renderAndWeigh(), heapRenderedAgain: await renderAndWeigh() };
}

/** CPU, renders and calls to the host's timers, for all the passes together. */
export async function inAll(page, meter, settings) {
  const { cpu, renders, timerCalls } = await meterPasses(page, meter, settings);
  return { cpu, renders, timerCalls };
}

/** Every counter per second of leaving the page alone, and what the page then has to `report`. */
export async function perSecond(page, meter, settings) {
  await start(page, settings);
  await sleep((settings.warmUpSeconds ?? 1) * 1000);
  const totals = await meter(() => sleep(settings.seconds * 1000));
  const rates = Object.entries(totals).map(([name, total]) => [name, total / settings.seconds]);
  return { ...Object.fromEntries(rates), ...(await page.evaluate('report()')) };
}

/** CPU and commits per second, once the page is behind another tab. It needs a Puppeteer page. */
export async function perHiddenSecond(page, meter, settings) {
  const { warmUpSeconds, seconds } = settings;
  await start(page, settings);
  await (await page.browserContext().newPage()).bringToFront();
  await sleep(warmUpSeconds * 1000);
  const state = await page.evaluate('document.visibilityState');
  if (state !== 'hidden') throw new Error(`The tab should be hidden, but is ${state}.`);
  const { cpu, commits } = await meter(() => sleep(seconds * 1000));
  return { cpu: cpu / seconds, commits: commits / seconds };
}
