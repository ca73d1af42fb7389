import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { referencePages } from './pages.js';
import { ROOT } from './read.js';

for (const [path, text] of Object.entries(await referencePages())) {
  writeFileSync(join(ROOT, path), text);
}
