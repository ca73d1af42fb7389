import { readdirSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { createServer, preview } from 'vite';
import { inject } from 'vitest';
import { madeOnce } from '../support/made-once.js';
import { run } from '../support/run.js';

export const root = join(import.meta.dirname, '../../apps/playground');

export const DEMOS = readdirSync(join(root, 'src/demos')).filter((name) => !name.startsWith('.'));

const LOOPBACK = { host: '127.0.0.1', port: 0 };

/** The dev server of the playground or of another Vite app, with a cold cache. */
export async function serveSource(app = root) {
  const server = await createServer({
    root: app,
    cacheDir: await mkdtemp(join(inject('scratch'), 'vite-cache-')),
    logLevel: 'warn',
    server: { ...LOOPBACK, watch: null },
  });
  return handleOf(await server.listen());
}

/** A production build, which is made once a run. */
export async function serveBuild() {
  const outDir = join(inject('scratch'), 'playground');
  // In its own process, since Vitest's NODE_ENV would select React's development build.
  const build = ['node_modules/vite/bin/vite.js', 'build', '--outDir', outDir];
  await madeOnce(join(outDir, 'index.html'), () => run(root, process.execPath, build));
  return handleOf(await preview({ root, logLevel: 'warn', build: { outDir }, preview: LOOPBACK }));
}

const handleOf = (server) => ({ url: server.resolvedUrls.local[0], close: () => server.close() });
