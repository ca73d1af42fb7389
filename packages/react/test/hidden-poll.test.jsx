import { render } from '@testing-library/react';
import * as React from 'react';
import { useLoop, usePolledAsync } from 'tickover/react';
import { expect, test } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';
import { recorder, shiftWallTime } from '../../../test/support/tools.js';

const { Activity } = React;

test.runIf(Activity).each([
  ['a poll runs as it is shown', usePolledAsync, [0, 1000]],
  ['a loop waits out the rest', useLoop, [0]],
])('hidden while the machine sleeps, %s', async (_, useRuns, times) => {
  const task = recorder();
  const Runs = () => void useRuns(task, 600_000);
  const page = (mode) => (
    <Activity mode={mode}>
      <Runs />
    </Activity>
  );
  const { rerender } = render(page('visible'));
  await waitUntil(1000);
  rerender(page('hidden'));
  shiftWallTime(3_600_000);
  rerender(page('visible'));
  await waitUntil(2000);
  expect(task.times).toEqual(times);
});
