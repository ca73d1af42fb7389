import { setTimeout as sleep } from 'node:timers/promises';

const WARM_UP_ROUNDS = 3;
const ROUNDS = 4;

/** Runs `use` on a page of its own, in a fresh renderer, with `script` loaded. */
export async function withPage(browser, script, use) {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  try {
    await page.addScriptTag({ content: script });
    const result = await use(page);
    if (errors.length) throw errors[0];
    return result;
  } finally {
    await page.close();
  }
}

/** Gives a function that does `work`, and says what CPU time, ticks and commits it took. */
async function meterOn(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function read() {
    const [{ metrics }, { result }] = await Promise.all([
      devtools.send('Performance.getMetrics'),
      devtools.send('Runtime.evaluate', { expression: 'counters', returnByValue: true }),
    ]);
    const cpu = metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
    return { cpu, ...result.value };
  }
  return async (work) => {
    const before = await read();
    await work();
    const after = await read();
    return Object.fromEntries(Object.keys(after).map((key) => [key, after[key] - before[key]]));
  };
}

/** CPU and commits per round of ticks that were delivered, and the share of those that were due. */
async function measureTicking(page, settings) {
  const meter = await meterOn(page);
  await page.evaluate((given) => globalThis.startTicking(given), settings);
  // The half puts both ends of the measurement between rounds, where rows tick together.
  await sleep((WARM_UP_ROUNDS + 0.5) * settings.delay);
  const { cpu, commits, ticks } = await meter(() => sleep(ROUNDS * settings.delay));
  const rounds = ticks / settings.rows;
  return { cpu: cpu / rounds, commits: commits / rounds, delivered: rounds / ROUNDS };
}

/** CPU per pass of the work. */
async function measureWork(page, settings) {
  const meter = await meterOn(page);
  await page.evaluate((given) => globalThis.prepareWork(given), settings);
  const work = () =>
    page.evaluate(async (passes) => {
      for (let pass = 0; pass < passes; pass++) {
        await new Promise((done) => setTimeout(() => done(globalThis.pass())));
      }
    }, settings.passes);
  await work();
  return { cpu: (await meter(work)).cpu / settings.passes };
}

export const measure = (page, settings) =>
  settings.work ? measureWork(page, settings) : measureTicking(page, settings);
