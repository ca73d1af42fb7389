import { execFile } from 'node:child_process';
import { PINNED_AT } from './pins.js';

/** What would tell a child that it runs under this checkout's npm script or test runner. */
const INHERITED = /^(VITEST.*|NODE_ENV|NODE_PATH|npm_(package|lifecycle)_.*|npm_config_.*prefix)$/;

/** The environment of a user's shell, with npm pinned and tools told not to call home. */
export const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  NEXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_before: PINNED_AT,
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Runs a command in `cwd` and gives `stdout` and `stderr`. If it fails, the error holds both. */
export function runFully(cwd, command, args, env = {}) {
  const options = { cwd, env: { ...userEnv, ...env }, maxBuffer: Infinity, timeout: 600_000 };
  return new Promise((resolve, reject) => {
    execFile(command, args, options, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve({ stdout, stderr });
    });
  });
}

/** As `runFully`, but gives `stdout` alone. */
export const run = async (...call) => (await runFully(...call)).stdout;

/** Runs Node in `cwd`, and gives the JSON that it prints. */
export async function report(cwd, args, env) {
  return JSON.parse(await run(cwd, process.execPath, args, env));
}
