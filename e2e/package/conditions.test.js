import { beforeAll, describe, expect, test } from 'vitest';
import { fixture, stack } from '../support/project.js';
import { report } from '../support/run.js';

/** Conditions, and the build that they select. `vite build` with `solid({ dev: true })` sets both. */
const MIXES = [
  [[], ''],
  [['development'], ''],
  [['production'], '.production'],
  [['development', 'production'], ''],
];
const EXTENSIONS = { import: 'js', require: 'cjs' };

describe.for(['solid-1.9', 'solid-2'])('with %s', (name) => {
  let folder;
  beforeAll(async () => {
    folder = await fixture('package', stack(name));
  });

  describe.for(Object.keys(EXTENSIONS))('by %s', (how) => {
    test.concurrent.for(MIXES)(
      'the conditions %j give core and the adapter one build, in which timers tick',
      async ([conditions, build]) => {
        const flags = ['browser', ...conditions].map((condition) => `--conditions=${condition}`);
        expect(await report(folder, [...flags, 'conditions.js', how])).toEqual({
          files: ['main', 'solid'].map((entry) => `${entry}${build}.${EXTENSIONS[how]}`),
          ticks: ['body', 'effect', 'mounted'],
        });
      },
    );
  });
});
