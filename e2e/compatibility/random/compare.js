import { isDeepStrictEqual } from 'node:util';
import { ALLOWED } from './allowed.js';

/**
 * Where two traces of `program` differ. Each difference is the program up to its last `step`, with
 * what was seen `before` that step, what the `released` and the `present` build showed after it, the
 * names of what `changed`, and the name under which it is `allowed`, if it is.
 */
export function differences(program, releasedTrace, presentTrace) {
  const found = [];
  for (const [index, released] of releasedTrace.entries()) {
    const present = presentTrace[index];
    const changed = Object.keys(released).filter(
      (name) => !isDeepStrictEqual(released[name], present[name]),
    );
    if (!changed.length) continue;

    const steps = program.steps
      .slice(0, index)
      .map((it, at) => ({ ...it, status: presentTrace[at].status }));
    const [step = {}, before = {}] = [steps.at(-1), presentTrace[index - 1]];
    const difference = { ...program, steps, step, before, released, present, changed };
    const rule = ALLOWED[program.release].find((it) => it.covers(difference));
    found.push({ ...difference, allowed: rule?.name });
    if (!rule || rule.lasts) break;
  }
  return found;
}
