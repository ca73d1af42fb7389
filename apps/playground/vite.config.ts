import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import solid from 'vite-plugin-solid';
import { jobApi } from './server/job-api.ts';

const SOLID_FILES = /solid\.tsx$/;

export default defineConfig({
  plugins: [
    solid({ include: SOLID_FILES }),
    react({ exclude: [SOLID_FILES, /\/node_modules\//] }),
    jobApi(),
  ],
  // The manual is in the one chunk, so that a reload finds its place at once.
  build: { chunkSizeWarningLimit: 1200 },
  // Tickover's entries lead to its source, as they do for the compiler.
  resolve: { tsconfigPaths: true, dedupe: ['react', 'react-dom', 'solid-js'] },
});
