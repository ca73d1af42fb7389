/*
 * Three tabs on a channel that pause, sleep, freeze and reload. None may warn or go idle over two
 * seconds before the last input in any of them allows, and in the end all go idle.
 */
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { fakeChannels } from '../../../../test/hosts/browser.js';
import { advance } from '../../../../test/support/time.js';
import { shiftWallTime } from '../../../../test/support/tools.js';
import { freezableTab, send } from './tools.js';

const LIMIT = 90_000;
const MARGIN = 2000;
/** The longest that a tab waits for the others' answer before it decides what an input meets. */
const DECIDING = 1100;

const step = fc.record({
  tab: fc.nat(2),
  action: fc.constantFrom(
    ...['input', 'input', 'input', 'activate', 'pause', 'resume', 'freeze', 'thaw'],
    ...['reload', 'reload paused', 'nothing'],
  ),
  order: fc.constantFrom('in order', 'timers first'),
  then: fc.constantFrom('wait', 'wait', 'wait', 'sleep', 'sleep', 'sleep that timers count'),
  // Faults show close to a warning or the limit, so a time may be counted from there.
  time: fc.oneof(
    fc.record({ ms: fc.constantFrom(0, 100, 500, 1500, 3000, 6000, 12_000, 25_000) }),
    fc.record({
      before: fc.constantFrom('warning', 'idle'),
      afterInput: fc.nat(1),
      ms: fc.constantFrom(-30_000, -2500, -1000, 0, 500, 2500, 5000, 15_000),
    }),
  ),
});

const program = fc.record({
  warnBefore: fc.constantFrom(0, 20_000),
  latency: fc.constantFrom(0, 10, 90),
  steps: fc.array(step, { minLength: 4, maxLength: 16, size: 'max' }),
});

function play({ warnBefore, latency, steps }) {
  const network = Object.assign(fakeChannels(), { latency });
  const allowed = { warning: LIMIT - warnBefore, idle: LIMIT };
  const early = [];
  let inputs = [{ at: Date.now() }];
  let stored = Date.now();

  /** Events in `name` that are recent enough to be still waiting for its decision. */
  const isUndecided = (name) => (it) => it.name === name && Date.now() - it.at <= DECIDING;

  function onChange(name, state) {
    // Input that comes too late finds the user idle first, so the most recent has no say.
    const { at } = inputs.findLast((it) => Date.now() - it.at > MARGIN) ?? inputs[0];
    const by = at + allowed[state] - Date.now();
    if (by > MARGIN) early.push(`${name}: ${state} ${by} ms early`);
    if (ignoresEvents(tabs[name].user)) inputs = inputs.filter((it) => !isUndecided(name)(it));
  }

  const ignoresEvents = ({ state, status }) =>
    state === 'warning' || (state === 'idle' && status === 'paused');

  /** Each tab has a page of its own, so that the others do not hear its events. */
  function open(name, isPaused) {
    const page = Object.assign(new EventTarget(), { document: new EventTarget() });
    vi.stubGlobal('window', page).stubGlobal('document', page.document);
    const loading = isPaused && condition();
    const user = freezableTab(network, 'keydown', LIMIT, {
      ahead: name * 333,
      warnBefore,
      lastActive: () => stored,
      pauseWhen: loading,
      onWarn: () => onChange(name, 'warning'),
      onIdle: () => onChange(name, 'idle'),
    });
    // Input in a page that is still loading revives no session that had ended before it.
    const hasEnded = loading && Date.now() - stored >= LIMIT;
    return { name, page, user, loading, hasEnded, isFrozen: false };
  }

  function leave({ name, page, user }) {
    if (inputs.some(isUndecided(name))) advance(DECIDING);
    send('freeze', page.document);
    stored = Math.max(stored, user.lastActive());
  }

  function act(tab, action, order) {
    const { name, page, user } = tab;
    if (action === 'nothing' || (action === 'freeze' && tab.isFrozen)) return;
    if (tab.isFrozen) {
      send('resume', page);
      user.thaw(order);
    }
    tab.isFrozen = action === 'freeze';
    if (action === 'freeze') {
      leave(tab);
      user.freeze();
    } else if (action.startsWith('reload')) {
      leave(tab);
      user.stop();
      tabs[name] = open(name, action === 'reload paused');
    } else if (action === 'input') {
      send('keydown', page);
      if (!ignoresEvents(user) && !tab.hasEnded) inputs.push({ name, at: Date.now() });
    } else if (action === 'activate') {
      user.activate();
      if (!tab.hasEnded) inputs.push({ name, at: Date.now() });
    } else if (action === 'pause') {
      user.pause();
    } else if (action === 'resume') {
      tab.hasEnded = false;
      if (tab.loading) tab.loading.end();
      user.resume();
    }
  }

  function msOf({ before, afterInput, ms }) {
    if (!before) return ms;
    const { at } = inputs.at(-1 - afterInput) ?? inputs[0];
    return Math.max(0, at + allowed[before] - ms - Date.now());
  }

  const pass = {
    wait: advance,
    sleep: shiftWallTime,
    // As on Windows, where the timers that came due run on waking.
    'sleep that timers count'(ms) {
      const awake = tabs.filter(({ isFrozen }) => !isFrozen);
      awake.forEach(({ user }) => user.freeze());
      advance(ms);
      awake.forEach(({ user }) => user.thaw());
    },
  };

  const tabs = [0, 1, 2].map((name) => open(name, false));
  try {
    for (const { tab, action, order, then, time } of steps) {
      act(tabs[tab], action, order);
      // A machine takes a moment to fall asleep, in which messages arrive and tabs decide.
      if (then !== 'wait') advance(inputs.at(-1).at > Date.now() - DECIDING ? DECIDING : 200);
      pass[then](msOf(time));
    }
    for (const tab of tabs) act(tab, 'resume', 'in order');
    advance(LIMIT + MARGIN);
    expect([early, tabs.map(({ user }) => user.state)]).toEqual([[], ['idle', 'idle', 'idle']]);
  } finally {
    tabs.forEach(({ user }) => user.stop());
    vi.unstubAllGlobals();
  }
}

/** A condition that holds until `end()`. */
function condition() {
  let holds = true;
  let listener;
  return {
    get: () => holds,
    subscribe(next) {
      listener = next;
      return () => (listener = undefined);
    },
    end() {
      holds = false;
      listener?.();
    },
  };
}

test('no tab warns or goes idle over two seconds before the last input in any allows', () => {
  fc.assert(fc.property(program, play), { seed: 1750, numRuns: 200 });
}, 60_000);
