// @vitest-environment jsdom
// Runs the same programs on the package as built from each released commit, and as it is now.
import fc from 'fast-check';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { ALLOWED } from './random/allowed.js';
import { presentBuild, releasedBuild } from './random/builds.js';
import { differences } from './random/compare.js';
import { KINDS } from './random/kinds.js';
import { play } from './random/play.js';
import { programsOf } from './random/programs.js';

const RELEASES = Object.keys(ALLOWED);
/** How many programs each export gets. React's take far longer. */
const RUNS = { core: 500, solid: 100, react: 20 };
const SEED = Number(process.env.TICKOVER_SEED ?? 1750);

const builds = {};

beforeAll(async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  builds.present = await presentBuild();
  for (const release of RELEASES) builds[release] = await releasedBuild(release);
});

async function compare(release, { host = 'core', options = {}, ...rest }) {
  const program = { release, host, options, ...rest };
  const kind = KINDS.find(({ name }) => name === program.kind);
  const released = await play(builds[release], host, kind, program);
  return differences(program, released, await play(builds.present, host, kind, program));
}

describe.for(RELEASES)('since %s', (release) => {
  const kinds = KINDS.filter(({ since }) => RELEASES.indexOf(since) <= RELEASES.indexOf(release));

  describe.for(Object.keys(RUNS))('in %s', (host) => {
    test.for(kinds)('random programs for $name differ only as is allowed', async (kind) => {
      const property = fc.asyncProperty(programsOf(kind, release), async (program) => {
        const found = await compare(release, { ...program, host, kind: kind.name });
        const fault = found.find(({ allowed }) => !allowed);
        expect(fault?.present).toEqual(fault?.released);
      });
      await fc.assert(property, { seed: SEED, numRuns: RUNS[host] });
    });
  });

  test.for(ALLOWED[release].map(({ name, example }) => [name, example]))(
    'it is allowed that %s',
    async ([name, example]) => {
      expect((await compare(release, example))[0]?.allowed).toBe(name);
    },
  );

  test('text that was a date is the same date, unless its day is impossible', () => {
    const DAYS = ['2027-03-31', '2027-3-1', '03/01/27', '1 Mar 2027', 'Wed, March 31, 2027'];
    const IMPOSSIBLE = ['2027-04-31', '04/31/27', 'Feb 29 2027'];
    const TIMES = ['', 'T23:30', 'T00:29:31.25', ' 23:30', ' 00:29:31', ' 11:30 PM'];
    const ZONES = [
      '',
      'Z',
      ' GMT',
      ' EST',
      '+02',
      '-05:30',
      ' +0800',
      ' GMT-1100 (SST)',
      ' UTC+01',
    ];

    vi.spyOn(console, 'warn').mockImplementation(() => {});
    function read({ deadline, manualClock }, text) {
      try {
        return deadline(() => {}, text, { clock: manualClock() }).remaining();
      } catch {
        return 'invalid';
      }
    }
    const textsOn = (days) =>
      days.flatMap((day) =>
        TIMES.flatMap((time) => ZONES.map((zone) => day + time + (time && zone))),
      );
    const readAll = (build, texts) => texts.map((text) => [text, read(build, text)]);

    const texts = textsOn(DAYS).filter((text) => read(builds[release], text) !== 'invalid');
    expect(texts.length).toBeGreaterThan(100);
    expect(readAll(builds.present, texts)).toEqual(readAll(builds[release], texts));
    const outcomes = textsOn(IMPOSSIBLE).map((text) => read(builds.present, text));
    expect(new Set(outcomes)).toEqual(new Set(['invalid']));
  });
});
