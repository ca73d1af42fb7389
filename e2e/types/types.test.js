import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fixture, stack } from '../support/project.js';
import { run } from '../support/run.js';
import { FRAMEWORK_STACKS, frameworkOf, SOLID_STACKS } from '../support/stacks.js';

const STRICTEST = {
  target: 'es2022',
  lib: ['es2022', 'dom'],
  types: [],
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: false,
  // Only the compiler's own `lib` files, which take most of the time.
  skipDefaultLibCheck: true,
  noEmit: true,
};

const MODES = {
  bundler: { type: 'module', module: 'esnext', moduleResolution: 'bundler' },
  'node16 as ESM': { type: 'module', module: 'node16' },
  'node16 as CommonJS': { type: 'commonjs', module: 'node16' },
};

/** Compiles fixture files in a project, and gives what the compiler has to say. */
async function compile(compiler, project, files, { type, ...options }) {
  const folder = await fixture('types', stack(project));
  const write = (name, json) => writeFile(join(folder, name), JSON.stringify(json));
  await write('package.json', { type });
  await write('tsconfig.json', { files, compilerOptions: { ...STRICTEST, ...options } });
  const tsc = join(await stack(compiler), 'node_modules/.bin/tsc');
  return run(folder, tsc, []).catch((error) => error.message);
}

describe.concurrent.for(['typescript-5.4', 'typescript-7'])('%s', (compiler) => {
  const cases = Object.keys(MODES).flatMap((mode) =>
    FRAMEWORK_STACKS.map((project) => [mode, project]),
  );
  // Solid's own types are ES modules, which CommonJS cannot import under `node16`.
  const possible = ([mode, project]) =>
    MODES[mode].type === 'module' || frameworkOf(project) === 'react';

  test.for(cases.filter(possible))('compiles under %s with %s', async ([mode, project]) => {
    const files = ['core.ts', `${frameworkOf(project)}.ts`];
    expect(await compile(compiler, project, files, MODES[mode])).toBe('');
  });

  test('allows `using` where the lib has it, and needs no framework', async () => {
    const options = { ...MODES.bundler, lib: [...STRICTEST.lib, 'esnext.disposable'] };
    expect(await compile(compiler, 'bare', ['using.ts'], options)).toBe('');
  });
});

test.concurrent.for(SOLID_STACKS)(
  'typescript-7 compiles under node20 as CommonJS with %s',
  async (project) => {
    const options = { type: 'commonjs', module: 'node20' };
    expect(await compile('typescript-7', project, ['solid.ts'], options)).toBe('');
  },
);
