import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import projects from '../../vitest.workspace.ts';
import { PARTS } from './parts.js';

const NEED_A_DOM = [
  'packages/core/test/{idle/*,animation/timer-animation,timer/handles,autosave/*,conditions/offscreen,scheduler/back-forward-cache}.test.js',
];

const variant = (name, changes) => {
  const project = projects.find(({ test }) => test.name === name);
  const setupFiles = [...project.test.setupFiles, 'test/mutation/few-cases.js'];
  const runner = 'test/mutation/impatient-runner.js';
  return {
    ...project,
    test: { ...project.test, setupFiles, runner, testTimeout: 15_000, ...changes },
  };
};

/** A run ends at its first failure, so what failed last time goes first, and then what is quick. */
class QuickestFirst extends BaseSequencer {
  async sort(files) {
    const { cache, config, projects } = this.ctx;
    const rank = ({ project, moduleId }) => {
      const last = cache.getFileTestResults(
        `${project.name}:${moduleId.slice(config.root.length + 1)}`,
      );
      return projects.indexOf(project) * 1e6 + (last?.failed ? 0 : (last?.duration ?? 0) + 1);
    };
    return files.toSorted((a, b) => rank(a) - rank(b));
  }
}

const CORE = {
  core: variant('core', {
    environment: './test/mutation/bare-page.js',
    exclude: ['**/server.test.*', ...NEED_A_DOM],
  }),
  'core-dom': variant('core', { name: 'core-dom', include: NEED_A_DOM }),
};

export default defineConfig({
  test: {
    sequence: { sequencer: QuickestFirst },
    projects: PARTS[process.env.TICKOVER_MUTATED].projects.map(
      (name) => CORE[name] ?? variant(name),
    ),
  },
});
