/*
 * Three tabs on a channel, against a model of two sentences: nobody who gave input within the limit
 * is idle, and everybody else is. Each tab leaves its own pauses out of that time.
 */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fakeChannels } from '../../../../test/hosts/browser.js';
import { advance } from '../../../../test/support/time.js';
import { setPageHidden } from '../../../../test/support/tools.js';
import { freezableTab, send } from './tools.js';

const LIMIT = 9000;
const LATEST_MESSAGE = 1500;
/** How long news can take to reach a tab: held back by its sender, and then late. */
const NEWS_TIME = LIMIT / 3 + LATEST_MESSAGE;
/** How long a tab that wakes late waits for its backlog. */
const CATCH_UP = 200;
const STEP = 100;

const step = fc.record({
  tab: fc.nat(2),
  action: fc.constantFrom('input', 'input', 'activate', 'pause', 'resume', 'freeze', 'thaw'),
  latency: fc.constantFrom(0, 10, 300, LATEST_MESSAGE),
  order: fc.constantFrom('in order', 'timers first'),
  wait: fc.oneof(fc.nat(15), fc.nat(150)),
});

function play(steps) {
  const network = fakeChannels();
  const inputs = [Date.now()];
  const tabs = ['a', 'b', 'c'].map((name) => {
    const user = freezableTab(network, name, LIMIT);
    return { name, user, pauses: [], ownInput: Date.now(), awakeSince: Date.now() };
  });

  const counted = ({ pauses }, since) =>
    pauses.reduce(
      (ms, [from, to = Date.now()]) => ms - Math.max(0, to - Math.max(from, since)),
      Date.now() - since,
    );

  function thaw(tab, order) {
    if (tab.awakeSince !== undefined) return;
    tab.awakeSince = Date.now();
    tab.user.thaw(order);
  }

  function act(tab, action, order) {
    const { user, pauses } = tab;
    const isPaused = user.status === 'paused';
    if (action === 'freeze') {
      // A tab is hidden for a while before it is frozen.
      advance(CATCH_UP);
      setPageHidden(true);
      setPageHidden(false);
      tab.awakeSince = undefined;
      return user.freeze();
    }
    thaw(tab, order);
    if (action === 'pause' && !isPaused) pauses.push([Date.now()]);
    if (action === 'resume' && isPaused) pauses.at(-1).push(Date.now());
    if (action === 'input' && isPaused) {
      // A paused tab that is idle ignores events. Whether it is idle may depend on its backlog.
      advance(CATCH_UP);
      if (user.state === 'idle') return send(tab.name);
    }
    if (action === 'input' || action === 'activate') inputs.push((tab.ownInput = Date.now()));
    if (action === 'input') send(tab.name);
    else if (action !== 'thaw') user[action]();
  }

  /** The state that the model demands, if news that is on its way cannot make a difference. */
  function demanded(tab) {
    if (!(Date.now() - tab.awakeSince > CATCH_UP)) return undefined;
    const heardOf = inputs.findLast((time) => Date.now() - time > NEWS_TIME) ?? inputs[0];
    if (counted(tab, Math.max(heardOf, tab.ownInput)) < LIMIT) return 'active';
    return counted(tab, inputs.at(-1)) >= LIMIT ? 'idle' : undefined;
  }

  try {
    for (const { tab, action, latency, order, wait } of steps) {
      network.latency = latency;
      act(tabs[tab], action, order);
      for (let passed = 0; passed < wait; passed++) {
        advance(STEP);
        const wrong = tabs.find((it) => ![undefined, it.user.state].includes(demanded(it)));
        if (wrong) expect(wrong.user.state, `${wrong.name} at ${Date.now()}`).toBe(demanded(wrong));
      }
    }
  } finally {
    tabs.forEach(({ user }) => user.stop());
  }
}

test('nobody who gave input within the limit is idle, and everybody else is', () => {
  fc.assert(fc.property(fc.array(step, { minLength: 8, maxLength: 25 }), play), {
    seed: 1750,
    numRuns: 150,
  });
}, 60_000);
