import { join } from 'node:path';
import { summariseEach } from '../report/statistics.js';
import { bundle } from './bundle.js';
import { meterOn } from './meter.js';
import { withPage } from './with-page.js';

/** Gives `workload` with the `figures` of each contender. `profile` is a folder for CPU profiles. */
export async function runWorkload(browser, workload, { repeats, profile }) {
  const { id, title, contenders, measure, settings } = workload;
  const script = await bundle(workload.page, { minify: !profile, solid: workload.solid });
  const samples = new Map(contenders.map((contender) => [contender, []]));

  const sample = (contender) =>
    withPage(browser, script, async (page) => {
      const file = `${id}-${contender.replace(/\W+/g, '-')}.cpuprofile`;
      const meter = await meterOn(page, profile && join(profile, file));
      samples.get(contender).push(await measure(page, meter, { ...settings, contender }));
    });

  if (workload.long || workload.hidden) {
    console.error(`${title}: ${settings.seconds} seconds`);
    await Promise.all(contenders.map(sample));
  } else {
    for (let repeat = 0; repeat < repeats; repeat++) {
      console.error(`${title}: repeat ${repeat + 1} of ${repeats}`);
      // Interleaved, and each repeat starts with another contender.
      for (let turn = repeat; turn < repeat + contenders.length; turn++) {
        await sample(contenders[turn % contenders.length]);
      }
    }
  }

  const figures = contenders.map((name) => [name, summariseEach(samples.get(name))]);
  return { ...workload, figures: Object.fromEntries(figures) };
}
