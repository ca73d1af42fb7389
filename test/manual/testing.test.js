/* The samples of the testing page that use a framework. */
import { name as host } from '#host';
import { show } from '#show';
import { createElement } from 'react';
import { createComponent } from 'solid-js';
import { useTimeAgo } from 'tickover/react';
import { createTimeAgo } from 'tickover/solid';
import { expect, test, vi } from 'vitest';
import { click, HOUR, sample, seen, wait } from './support/user.js';

// These samples are tests themselves, and join this file's as they load.
if (host === 'react') {
  await sample('testing#testing');
  await sample('testing#findby-waitfor-and-strictmode');
  await sample('testing#time-travel-in-a-test');
}

const POSTED = '2027-03-01T11:57Z';
const Posted = () => (host === 'react' ? useTimeAgo(POSTED) : createTimeAgo(POSTED));

const STORIES = {
  react: (Wrapper) => createElement(Wrapper, null, createElement(Posted)),
  solid: (Wrapper) =>
    createComponent(Wrapper, {
      get children() {
        return createComponent(Posted, {});
      },
    }),
};

test("a story's time stands still until its button is pressed", async () => {
  const { TimeTravel } = await sample('testing#time-travel-in-a-story');
  show(() => STORIES[host](TimeTravel));
  expect(vi.getTimerCount()).toBe(0);
  await wait(HOUR);
  expect(seen()).toContain('3 minutes ago');
  click('A minute later');
  expect(seen()).toContain('4 minutes ago');
});
