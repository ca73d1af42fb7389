// A test cannot change the zone of the thread that it runs in, so each zone gets a process.
import { expect, test } from 'vitest';
import { run } from '../support/run.js';
import { checkout } from '../support/tarball.js';

const FILES = ['date/dates', 'date/calendar', 'time-ago/time-ago', 'scenarios/display'];

test.for(['Pacific/Kiritimati', 'Asia/Kathmandu', 'America/Los_Angeles'])(
  'the unit tests of dates pass in %s',
  async (TZ) => {
    const output = await run(checkout, 'npx', ['vitest', 'run', '--project', 'core', ...FILES], {
      TZ,
    });
    expect(output).toContain(`Test Files  ${FILES.length} passed`);
  },
);
