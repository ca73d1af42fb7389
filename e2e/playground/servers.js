import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createServer, preview } from 'vite';

export const root = join(import.meta.dirname, '../../apps/playground');

export const DEMOS = readdirSync(join(root, 'src/demos')).filter((name) => !name.startsWith('.'));

const LOOPBACK = { host: '127.0.0.1', port: 0 };

/** The dev server of the playground or of another Vite app, with a cold cache. */
export const serveSource = (app = root) =>
  serve((cacheDir) =>
    createServer({
      root: app,
      cacheDir,
      logLevel: 'warn',
      server: { ...LOOPBACK, watch: null },
    }).then((server) => server.listen()),
  );

/** A production build. */
export const serveBuild = () =>
  serve(async (outDir) => {
    // In its own process, since Vitest's NODE_ENV would select React's development build.
    const vite = join(root, 'node_modules/vite/bin/vite.js');
    await promisify(execFile)(process.execPath, [vite, 'build', '--outDir', outDir], {
      cwd: root,
      env: { ...process.env, NODE_ENV: 'production' },
    });
    return preview({ root, logLevel: 'warn', build: { outDir }, preview: LOOPBACK });
  });

async function serve(start) {
  const folder = await mkdtemp(join(tmpdir(), 'tickover-playground-'));
  const server = await start(folder);
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
