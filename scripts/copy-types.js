// Copies each declaration file of the build for CommonJS. They differ only in their relative imports.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

for (const name of readdirSync('dist').filter((name) => name.endsWith('.d.ts'))) {
  const types = readFileSync(`dist/${name}`, 'utf8').replace(/(from '\.\/.+)\.js'/g, "$1.cjs'");
  writeFileSync(`dist/${name.replace(/ts$/, 'cts')}`, types);
}
