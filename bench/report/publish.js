import { readFileSync, writeFileSync } from 'node:fs';
import { drawChart } from './chart.js';

const inDocs = (name) => new URL(`../../docs/${name}`, import.meta.url);

/** Redraws the chart, and replaces each marked section of the performance page. */
export function publish(results, sections) {
  writeFileSync(inDocs('performance.svg'), drawChart(results));
  let page = readFileSync(inDocs('performance.md'), 'utf8');
  for (const [name, text] of Object.entries(sections)) {
    const section = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
    page = page.replace(section, (_, open, close) => `${open}\n\n${text}\n\n${close}`);
  }
  writeFileSync(inDocs('performance.md'), page);
}
