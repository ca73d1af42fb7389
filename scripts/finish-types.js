// Has the adapters' declarations import core's by its public name, and copies each declaration file
// for CommonJS. The copies differ only in their relative imports.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

for (const name of readdirSync('dist').filter((name) => name.endsWith('.d.ts'))) {
  const types = readFileSync(`dist/${name}`, 'utf8').replaceAll('tickover/internal', 'tickover');
  writeFileSync(`dist/${name}`, types);
  writeFileSync(
    `dist/${name.replace(/ts$/, 'cts')}`,
    types.replace(/(from '\.\/.+)\.js'/g, "$1.cjs'"),
  );
}
