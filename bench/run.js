import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus, type } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../e2e/support/browsers.js';
import { bundle } from './browser/bundle.js';
import { measure, withPage } from './browser/measure.js';
import { WORKLOADS } from './browser/workloads.js';
import { publish } from './report/publish.js';
import { summarise, summariseEach } from './report/statistics.js';
import { detailTable, engineTable, summaryTable } from './report/tables.js';

const { values: options, positionals: only } = parseArgs({
  allowPositionals: true,
  options: { repeats: { type: 'string', default: '5' }, publish: { type: 'boolean' } },
});
const repeats = Number(options.repeats);
const ids = [...WORKLOADS.map(({ id }) => id), 'engine'];
const unknown = only.find((id) => !ids.includes(id));
if (unknown) refuse(`Unknown workload "${unknown}". Choose from: ${ids.join(', ')}.`);
if (!Number.isInteger(repeats) || repeats < 1) refuse(`Invalid --repeats: "${options.repeats}".`);
if (options.publish && only.length) refuse(`--publish needs a whole run, not only ${only}.`);
const chosen = (id) => !only.length || only.includes(id);

function refuse(message) {
  console.error(message);
  process.exit(2);
}

async function runWorkload(browser, workload) {
  const script = await bundle(workload.page);
  const samples = workload.contenders.map(() => []);
  for (let repeat = 0; repeat < repeats; repeat++) {
    console.error(`${workload.title}: repeat ${repeat + 1} of ${repeats}`);
    // Interleaved, and each repeat starts with another contender.
    for (let turn = repeat; turn < repeat + samples.length; turn++) {
      const index = turn % samples.length;
      const settings = { ...workload, contender: workload.contenders[index] };
      samples[index].push(await withPage(browser, script, (page) => measure(page, settings)));
    }
  }
  const figures = workload.contenders.map((name, index) => [name, summariseEach(samples[index])]);
  return { ...workload, figures: Object.fromEntries(figures) };
}

async function runEngine(browser) {
  console.error('Drift: one minute');
  const script = await bundle('drift.js');
  const [Chromium, Node] = await Promise.all([
    withPage(browser, script, (page) => page.evaluate('measureDrift()')),
    import('./pages/drift.js').then(({ measureDrift }) => measureDrift()),
  ]);

  console.error('Scaling and heap');
  const command = ['--expose-gc', join(import.meta.dirname, 'node/scaling.js')];
  const runs = Array.from({ length: repeats }, () =>
    JSON.parse(execFileSync(process.execPath, command)),
  );
  return {
    drift: { Node, Chromium },
    equal: summariseEach(runs.map((run) => run.equal)),
    different: summariseEach(runs.map((run) => run.different)),
    growth: summarise(runs.map((run) => run.growth)),
  };
}

const browser = await launchChromium();
try {
  const results = [];
  for (const workload of WORKLOADS.filter(({ id }) => chosen(id))) {
    results.push(await runWorkload(browser, workload));
  }
  const sections = {
    detail: results.length && detailTable(results),
    summary: results.length && summaryTable(results),
    engine: chosen('engine') && engineTable(await runEngine(browser)),
    machine:
      `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${type()}; headless Chromium ` +
      `${browser.version()}; Node ${process.versions.node}; medians of ${repeats} repeats.`,
  };
  console.log(`\n${Object.values(sections).filter(Boolean).join('\n\n')}`);
  if (options.publish) publish(results, sections);
} finally {
  await browser.close();
}
