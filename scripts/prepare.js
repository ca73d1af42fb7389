// Builds the package, unless the build is newer than all that it is made from. npm runs `prepare`
// twice in an install from git, and pnpm runs it before each `npm start` and `npm test`.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';

const SETTINGS = ['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json', 'tsup.config.ts'];
const FOLDERS = ['packages/core/src', 'packages/react/src', 'packages/solid/src', 'scripts'];
const WRITTEN_LAST = 'dist/testing.d.cts';

const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((it) => `${folder}/${it}`);
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const builtAt = changedAt(WRITTEN_LAST);
if ([...SETTINGS, ...FOLDERS.flatMap(filesIn)].some((path) => changedAt(path) >= builtAt)) {
  execSync(JSON.parse(readFileSync('package.json', 'utf8')).scripts.build, { stdio: 'inherit' });
}
