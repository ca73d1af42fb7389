import { defineConfig } from 'vitest/config';
import projects from '../../vitest.workspace.ts';

// Part of core is there for the adapters, and is tested through them.
const NAMES = ['core', 'core-server', 'react-19', 'solid-1'];

export default defineConfig({
  test: { projects: projects.filter(({ test }) => NAMES.includes(test.name)) },
});
