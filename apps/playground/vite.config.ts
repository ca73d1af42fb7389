import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import solid from 'vite-plugin-solid';
import base from '../../tsconfig.base.json' with { type: 'json' };
import { jobApi } from './server/job-api.ts';

const SOLID_FILES = /solid\.tsx$/;

/** Tickover's entries lead to its source, as they do for the compiler. */
const alias = Object.entries(base.compilerOptions.paths).map(([name, paths]) => ({
  find: new RegExp(`^${name}$`),
  replacement: resolve(import.meta.dirname, '../..', ...paths),
}));

export default defineConfig({
  plugins: [
    solid({ include: SOLID_FILES }),
    react({ exclude: [SOLID_FILES, /\/node_modules\//] }),
    jobApi(),
  ],
  resolve: { alias, dedupe: ['react', 'react-dom', 'solid-js'] },
});
