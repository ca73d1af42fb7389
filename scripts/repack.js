// Packs again what `npm pack` has just written, from a copy whose manifest has no scripts. An install
// from git needs `prepare`, but npm warns of that script in a tarball.
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const { npm_command: command, npm_config_pack_destination: given, INIT_CWD } = process.env;

if (command === 'pack') {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  delete manifest.scripts;
  delete manifest.devDependencies;

  const copy = mkdtempSync(join(tmpdir(), 'tickover-pack-'));
  try {
    for (const path of [...manifest.files, 'README.md', 'LICENSE']) {
      cpSync(path, join(copy, path), { recursive: true });
    }
    writeFileSync(join(copy, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
    const env = { ...process.env, npm_config_pack_destination: resolve(INIT_CWD, given ?? '.') };
    execSync('npm pack --silent', { cwd: copy, env });
  } finally {
    rmSync(copy, { recursive: true });
  }
}
