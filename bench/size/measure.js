import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROWS } from './config.js';

/** The rows of the size table, each a list of `{ name, size }`. */
export function measureSizes() {
  console.error('Sizes');
  const args = ['node_modules/size-limit/bin.js', '--json', '--config', 'size/config.js'];
  const cwd = join(import.meta.dirname, '..');
  const sizes = JSON.parse(execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }));
  return ROWS.map((row) => sizes.filter(({ name }) => name in row));
}
