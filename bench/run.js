import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import { join } from 'node:path';
import { interval } from '../dist/index.js';
import { launchChromium } from '../e2e/support/browsers.js';
import { bundle } from './browser/bundle.js';
import { runWorkload } from './browser/run-workload.js';
import { withPage } from './browser/with-page.js';
import { measureDrift } from './drift.js';
import { readOptions } from './options.js';
import { publish } from './report/publish.js';
import { summarise, summariseEach } from './report/statistics.js';
import { detailTable, engineTable, jobsTable, sizeTable, summaryTable } from './report/tables.js';
import { measureSizes } from './size/measure.js';

const options = readOptions();
const { includes, repeats } = options;

async function runEngine(browser) {
  console.error('Scaling and heap');
  const command = ['--expose-gc', join(import.meta.dirname, 'node/scaling.js')];
  const runs = Array.from({ length: repeats }, () =>
    JSON.parse(execFileSync(process.execPath, command)),
  );

  console.error('Drift: one minute');
  const script = await bundle('drift.js');
  const [Chromium, Node] = await Promise.all([
    withPage(browser, script, (page) => page.evaluate('measureDrift()')),
    measureDrift(interval),
  ]);

  return {
    drift: { Node, Chromium },
    equal: summariseEach(runs.map((run) => run.equal)),
    different: summariseEach(runs.map((run) => run.different)),
    growth: summarise(runs.map((run) => run.growth)),
  };
}

if (options.profile) mkdirSync(options.profile, { recursive: true });
const browser = await launchChromium();
try {
  // The short parts come first, so that a fault in one wastes little time.
  const size = includes('size') && sizeTable(measureSizes());
  const engine = includes('engine') && engineTable(await runEngine(browser));
  const results = [];
  for (const workload of options.workloads) {
    results.push(await runWorkload(browser, workload, options));
  }
  const sections = {
    detail: detailTable(results),
    summary: summaryTable(results),
    jobs: jobsTable(results),
    engine,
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
