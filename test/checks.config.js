import { defineConfig } from 'vitest/config';
import { project } from '../vitest.workspace.ts';

const peers = project('peers', 'react');

export default defineConfig({
  test: {
    projects: [
      { ...peers, test: { ...peers.test, include: ['test/peers/*.test.js'] } },
      { test: { name: 'built', include: ['test/built/*.test.js'], testTimeout: 120_000 } },
    ],
  },
});
