import { parseArgs } from 'node:util';
import { WORKLOADS } from './browser/workloads.js';

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function refuseUnknown(kind, given, known) {
  const unknown = given.find((name) => !known.includes(name));
  const choices = [...new Set(known)].map((name) => `"${name}"`).join(', ');
  if (unknown !== undefined) refuse(`Unknown ${kind} "${unknown}". Choose from: ${choices}.`);
}

/** What the command line asks for. A mistake in it ends the process. */
export function readOptions() {
  const { values, positionals: parts } = parseArgs({
    allowPositionals: true,
    options: {
      repeats: { type: 'string', default: '3' },
      contender: { type: 'string', multiple: true, default: [] },
      profile: { type: 'string' },
      publish: { type: 'boolean' },
    },
  });
  const { contender: names, profile, publish } = values;

  const repeats = Number(values.repeats);
  if (!Number.isInteger(repeats) || repeats < 1) refuse(`Invalid --repeats: "${values.repeats}".`);
  if (publish && (parts.length || names.length || profile)) {
    refuse('--publish needs a whole run: no workload, --contender or --profile.');
  }

  refuseUnknown('workload', parts, [...WORKLOADS.map(({ id }) => id), 'engine', 'size']);
  const includes = (part) => !parts.length || parts.includes(part);
  const chosen = WORKLOADS.filter(({ id }) => includes(id));

  const entered = chosen.flatMap(({ contenders }) => contenders);
  refuseUnknown('contender', names, entered);
  const competes = (name) => !names.length || names.includes(name);
  const workloads = chosen
    .map((workload) => ({ ...workload, contenders: workload.contenders.filter(competes) }))
    .filter(({ contenders }) => contenders.length);

  return { workloads, includes, repeats, profile, publish };
}
