import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { interval } from '../dist/index.js';
import { launchChromium } from '../e2e/support/browsers.js';
import { launchThrottlingChromium } from '../e2e/support/puppeteer.js';
import { bundle } from './browser/bundle.js';
import { runWorkload } from './browser/run-workload.js';
import { withPage } from './browser/with-page.js';
import { measureDrift } from './drift.js';
import { readOptions } from './options.js';
import { publish } from './report/publish.js';
import { summariseEach } from './report/statistics.js';
import { detailTable, engineTable, jobsTable, sizeTable, summaryTable } from './report/tables.js';
import { measureSizes } from './size/measure.js';

const options = readOptions();
const { includes, repeats } = options;

function runScaling() {
  console.error('Scaling and heap');
  const command = ['--expose-gc', join(import.meta.dirname, 'node/scaling.js')];
  const run = (part) => JSON.parse(execFileSync(process.execPath, [...command, part]));
  const runs = Array.from({ length: repeats }, () => run('scaling'));
  return {
    equal: summariseEach(runs.map(({ equal }) => equal)),
    different: summariseEach(runs.map(({ different }) => different)),
    // Once: a leak of a few bytes a cycle would show in any run.
    growth: run('growth'),
  };
}

async function runDrift(browser, startAfter) {
  await sleep(startAfter);
  console.error('Drift: one minute');
  const script = await bundle('drift.js');
  const [Chromium, Node] = await Promise.all([
    withPage(browser, script, (page) => page.evaluate('measureDrift()')),
    measureDrift(interval),
  ]);
  return { Node, Chromium };
}

/** Playwright makes every tab believe that it is shown, so this takes a browser of its own. */
async function runHidden(workload) {
  const browser = await launchThrottlingChromium();
  try {
    return await runWorkload(browser, workload, options);
  } finally {
    await browser.close();
  }
}

if (options.profile) mkdirSync(options.profile, { recursive: true });
const browser = await launchChromium();
try {
  // The short parts come first, so that a fault in one wastes little time.
  const size = includes('size') && sizeTable(measureSizes());
  const scaling = includes('engine') && runScaling();
  const results = [];
  for (const workload of options.workloads.filter(({ long }) => !long)) {
    const result = workload.hidden ? runHidden(workload) : runWorkload(browser, workload, options);
    results.push(await result);
  }

  // These mostly wait, so they share their minutes. Drift starts later, so that its last tick does
  // not meet the work that labels do a minute after they mount.
  const waiting = options.workloads.filter(({ long }) => long);
  const [drift, ...longResults] = await Promise.all([
    scaling && runDrift(browser, waiting.length ? 20_000 : 0),
    ...waiting.map((workload) => runWorkload(browser, workload, options)),
  ]);
  results.push(...longResults);

  const sections = {
    detail: detailTable(results),
    summary: summaryTable(results),
    jobs: jobsTable(results),
    engine: scaling && engineTable({ ...scaling, drift }),
    size,
    machine:
      `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${type()}; headless Chromium ` +
      `${browser.version()}; Node ${process.versions.node}; medians of ${repeats} repeats.`,
  };
  console.log(`\n${Object.values(sections).filter(Boolean).join('\n\n')}`);
  if (options.publish) publish(results, sections);
} finally {
  await browser.close();
}
