import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEMOS, root } from './servers.js';

test("no two demos style the same class, since the page loads every demo's styles", () => {
  const classes = DEMOS.map((demo) => join(root, 'src/demos', demo, 'style.css'))
    .filter(existsSync)
    .flatMap((file) => [...new Set(readFileSync(file, 'utf8').match(/^\.[\w-]+(?= \{)/gm))]);
  expect(classes).toContain('.toast');
  expect(classes.filter((name, index) => classes.indexOf(name) < index)).toEqual([]);
});
