import { idle } from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fakeChannels } from '../../../../test/hosts/browser.js';
import { advance, advanceTo } from '../../../../test/support/time.js';
import { fail, setPageHidden, shiftWallTime } from '../../../../test/support/tools.js';
import { send, tab, watch, work } from './tools.js';

const HOUR = 3_600_000;
const WARNED = { warnBefore: 3000 };

test('it needs no options, and holds no timer once idle', () => {
  const user = idle(1000);
  onTestFinished(user.stop);
  advance(999);
  expect([user.status, user.state, user.remaining()]).toEqual(['running', 'active', 0]);
  advance(1);
  expect([user.status, user.state, user.remaining()]).toEqual(['running', 'idle', 0]);
  expect(vi.getTimerCount()).toBe(0);
});

// A limit of 10 s, with a warning of 3. `steps` maps a time to an event or a method.
// prettier-ignore
test.each([
  [{}, ['warn 7000', 'idle 10000']],
  [{ 6999: 'keydown' }, ['warn 13999', 'idle 16999']],
  [{ 5000: 'activate' }, ['warn 12000', 'idle 15000']],
  [{ 7000: 'keydown', 9999: 'keydown' }, ['warn 7000', 'idle 10000']],
  [{ 8000: 'activate' }, ['warn 7000', 'active 8000', 'warn 15000', 'idle 18000']],
  [{ 11000: 'keydown' }, ['warn 7000', 'idle 10000', 'active 11000', 'warn 18000', 'idle 21000']],
  [{ 11000: 'activate' }, ['warn 7000', 'idle 10000', 'active 11000', 'warn 18000', 'idle 21000']],
  [{ 2000: 'pause', 3000: 'keydown', 4000: 'pause', 22000: 'resume' }, ['warn 29000', 'idle 32000']],
  [{ 2000: 'pause', 4000: 'pause', 22000: 'resume' }, ['warn 27000', 'idle 30000']],
  [{ 2000: 'pause', 3000: 'resume', 4000: 'pause', 6000: 'resume' }, ['warn 10000', 'idle 13000']],
  [{ 8000: 'pause', 9000: 'keydown', 20000: 'resume' }, ['warn 7000', 'idle 22000']],
  [{ 11000: 'pause', 12000: 'keydown', 20000: 'resume' }, ['warn 7000', 'idle 10000']],
  [{ 11000: 'pause', 12000: 'activate', 20000: 'resume' }, ['warn 7000', 'idle 10000', 'active 12000', 'warn 27000', 'idle 30000']],
  [{ 8500: 'pause', 18500: 'resume' }, ['warn 7000', 'idle 20000']],
  [{ 2000: 'pause', 15000: 'activate', 20000: 'resume' }, ['warn 27000', 'idle 30000']],
  [{ 8000: 'pause', 15000: 'activate', 20000: 'resume' }, ['warn 7000', 'active 15000', 'warn 27000', 'idle 30000']],
  [{ 2000: 'stop', 3000: 'keydown', 4000: 'activate' }, []],
  [{ 2000: 'stop', 4000: 'activate', 5000: 'start' }, ['warn 12000', 'idle 15000']],
  [{ 2000: 'pause', 5000: 'restart' }, ['warn 12000', 'idle 15000']],
  [{ 8000: 'restart' }, ['warn 7000', 'warn 15000', 'idle 18000']],
])('%j gives %j', (steps, log) => {
  const user = watch(10_000, WARNED);
  for (const [time, step] of Object.entries(steps)) {
    advanceTo(+time);
    if (step in user) user[step]();
    else send(step);
  }
  advanceTo(60_000);
  expect(user.log).toEqual(log);
});

test.each([2500, '2500'])('listeners hear of a warning of %j ms in whole seconds', (warnBefore) => {
  const user = watch(10_000, { warnBefore });
  const read = () => [performance.now(), user.status, user.state, user.remaining()];
  const heard = [read()];
  user.subscribe(() => heard.push(read()));
  advance(1000);
  send();
  advanceTo(20_000);
  user.stop();
  expect(heard).toEqual([
    [0, 'running', 'active', 3000],
    [8500, 'running', 'warning', 3000],
    [9000, 'running', 'warning', 2000],
    [10_000, 'running', 'warning', 1000],
    [11_000, 'running', 'idle', 0],
    [20_000, 'stopped', 'active', 3000],
  ]);
});

test('a callback that pauses or stops it leaves no timer, and is called once', () => {
  const onWarn = vi.fn(() => paused.pause());
  const paused = watch(10_000, { ...WARNED, onWarn });
  const stopped = watch(7000, { onIdle: () => stopped.stop() });
  advance(7000);
  expect([paused.state, stopped.state, vi.getTimerCount()]).toEqual(['warning', 'active', 0]);
  paused.resume();
  expect([paused.status, onWarn.mock.calls.length]).toEqual(['running', 1]);
});

test('a pause freezes what remains of the warning', () => {
  const user = watch(10_000, WARNED);
  advance(8500);
  user.pause();
  advance(HOUR);
  expect([user.state, user.remaining(), vi.getTimerCount()]).toEqual(['warning', 2000, 0]);
});

test.each([
  [null, {}, 'stopped'],
  [false, {}, 'paused'],
  [Infinity, {}, 'running'],
  [10_000, { autoStart: false }, 'stopped'],
  [10_000, { pauseWhen: true }, 'paused'],
])('with a limit of %s and %j it is %s, and holds no timer', (ms, options, status) => {
  const user = watch(ms, { ...WARNED, ...options });
  expect([user.status, user.state, vi.getTimerCount()]).toEqual([status, 'active', 0]);
});

test('an aborted signal ends a warning', () => {
  const controller = new AbortController();
  const user = watch(10_000, { ...WARNED, signal: controller.signal });
  advance(8000);
  controller.abort();
  expect([user.status, user.state, vi.getTimerCount()]).toEqual(['stopped', 'active', 0]);
});

test('a callback finds the new state, and its error goes to onError', () => {
  const onError = vi.fn();
  const user = watch(1000, { onIdle: () => fail(user.state), onError });
  advance(1000);
  send();
  expect([onError.mock.calls, user.state]).toEqual([[['idle']], 'active']);
});

describe('activity', () => {
  test.each([
    'pointerdown',
    'pointermove',
    'keydown',
    'beforeinput',
    'compositionupdate',
    'wheel',
    'touchstart',
    'touchmove',
  ])(
    'can be nothing but %s in an inner pane, which neither bubbles nor gets past a handler',
    (type) => {
      const pane = document.body.appendChild(document.createElement('div'));
      onTestFinished(() => pane.remove());
      document.body.addEventListener(type, (event) => event.stopPropagation(), {
        capture: true,
        once: true,
      });
      const user = watch(1000);
      for (const time of [900, 1800, 2700]) {
        advanceTo(time);
        send(type, pane);
      }
      advance(5000);
      expect(user.log).toEqual(['idle 3700']);
    },
  );

  test('is no scrolling, which scripts and layout cause too, unless the events option says so', () => {
    const users = [watch(2000), watch(2000, { events: ['scroll'] })];
    work('scroll', 4000, 400);
    expect(users.map(({ log }) => log)).toEqual([['idle 2000'], []]);
  });

  const HERE = { screenX: 40, screenY: 130, clientX: 40, clientY: 30 };

  test.each([
    ['at the same position', HERE, HERE, false],
    ['at the same client position', { clientX: 40 }, { clientX: 40 }, false],
    ['over a frame that scrolls by', HERE, { ...HERE, clientY: 80 }, false],
    ['to the right', HERE, { ...HERE, screenX: 41, clientX: 41 }, true],
    ['down', HERE, { ...HERE, screenY: 131, clientY: 31 }, true],
    ['to another client position', { clientY: 40 }, { clientY: 41 }, true],
    ['to the left under pointer lock', HERE, { ...HERE, movementX: -1 }, true],
    ['down under pointer lock', HERE, { ...HERE, movementY: 1 }, true],
    ['that a test gives no position', {}, {}, true],
  ])('may be a second move %s: %j, then %j, is %s', (_, first, second, counts) => {
    for (const type of ['pointermove', 'mousemove']) {
      const user = watch(10_000, { events: [type] });
      const start = Date.now();
      for (const position of [first, second]) {
        advance(100);
        document.body.dispatchEvent(new PointerEvent(type, position));
      }
      expect(user.lastActive() - start).toBe(counts ? 200 : 100);
    }
  });

  test('is a press where the pointer rests', () => {
    const user = watch(10_000);
    for (const type of ['pointermove', 'pointerdown', 'pointerdown']) {
      advance(100);
      document.body.dispatchEvent(new PointerEvent(type, HERE));
    }
    expect(user.lastActive()).toBe(300);
  });

  test('is what the events option lists, and nothing else', () => {
    const users = [watch(1000, { events: ['play'] }), watch(1000, { events: [] })];
    advance(500);
    send('play');
    advance(400);
    send('keydown');
    advance(5000);
    expect(users.map(({ log }) => log)).toEqual([['idle 1500'], ['idle 1000']]);
  });

  test('touches no host timer', () => {
    const clock = manualClock();
    watch(10_000, { clock });
    const spies = [vi.spyOn(clock, 'setTimeout'), vi.spyOn(clock, 'clearTimeout')];
    for (let move = 0; move < 100; move++) {
      clock.advance(1);
      send('pointermove');
    }
    expect(spies.map(({ mock }) => mock.calls)).toEqual([[], []]);
  });

  /** Lists the calls of a method of `window`, but for the listener that all timers have. */
  function listOf(method) {
    const { mock } = vi.spyOn(window, method);
    return () => mock.calls.filter(([type]) => type !== 'pageshow');
  }

  test('is listened for passively, from its first start until it stops', () => {
    const added = listOf('addEventListener');
    const removed = listOf('removeEventListener');
    const user = watch(1000, { events: ['wheel'], autoStart: false });
    expect(added()).toEqual([]);
    user.start();
    advance(5000);
    user.activate();
    expect(added()).toEqual([
      ['wheel', expect.any(Function), { capture: true, passive: true }],
      ['blur', expect.any(Function)],
    ]);
    user.pause();
    expect(removed()).toEqual([]);
    user.stop();
    expect(removed()).toEqual(added());
  });

  test('is listened for once, however many timers there are, until the last one stops', () => {
    const added = listOf('addEventListener');
    const removed = listOf('removeEventListener');
    const first = watch(1000);
    const listeners = added().length;
    const rest = Array.from({ length: 100 }, () => watch(1000));
    first.stop();
    expect([added().length, removed().length]).toEqual([listeners, 0]);
    advance(500);
    send();
    advance(5000);
    expect(new Set(rest.flatMap(({ log }) => log))).toEqual(new Set(['idle 1500']));
    rest.forEach((user) => user.stop());
    expect(removed()).toHaveLength(listeners);
  });

  test.each(['document', 'window'])('is only activate() where there is no %s', (name) => {
    const { body } = document;
    const event = new Event('keydown');
    vi.stubGlobal(name, undefined);
    const user = watch(1000);
    advance(500);
    user.activate();
    advance(400);
    body.dispatchEvent(event);
    advance(5000);
    user.stop();
    expect(user.log).toEqual(['idle 1500']);
  });
});

describe('sleep', () => {
  test('past the end skips the warning, within a second', () => {
    const user = watch(HOUR, WARNED);
    shiftWallTime(8 * HOUR);
    advance(1000);
    expect([user.log, user.remaining()]).toEqual([['idle 1000'], 0]);
  });

  test.each([
    ['a click', () => send('pointerdown')],
    ['activate()', (user) => user.activate()],
  ])('of eight hours, then %s 300 ms after waking, finds the user idle first', (_, wake) => {
    const user = watch(HOUR, WARNED);
    shiftWallTime(8 * HOUR);
    advance(300);
    wake(user);
    expect([user.log, user.state]).toEqual([['idle 300', 'active 300'], 'active']);
  });

  test('then a click leaves it stopped, if onIdle stops it', () => {
    const user = watch(HOUR, { onIdle: () => user.stop() });
    shiftWallTime(8 * HOUR);
    send();
    expect([user.log, user.status, vi.getTimerCount()]).toEqual([[], 'stopped', 0]);
    advance(5000);
    shiftWallTime(HOUR);
    user.start();
    advance(5000);
    expect(user.status).toBe('running');
  });

  test.each([
    [6999, 'active', 3000],
    [7000, 'warning', 3000],
    [8500, 'warning', 2000],
  ])('of %i ms, then an event, gives %s with %i ms left', (ms, state, remaining) => {
    const user = watch(10_000, WARNED);
    shiftWallTime(ms);
    send();
    expect([user.state, user.remaining()]).toEqual([state, remaining]);
  });
});

describe('a clock that is put back', () => {
  test('does not put off the limit by as much', () => {
    const user = watch(10_000);
    shiftWallTime(-HOUR);
    advance(60_000);
    expect(user.log).toEqual(['idle 11000']);
  });

  test('does not bring an idle user back', () => {
    const user = watch(10_000);
    advance(20_000);
    shiftWallTime(-HOUR);
    advance(5000);
    expect(user.state).toBe('idle');
    send();
    advance(60_000);
    expect(user.log).toEqual(['idle 10000', 'active 25000', 'idle 35000']);
  });
});

describe('tabs on one channel', () => {
  test.each([
    [900_000, 60_000, 1000],
    [10_000, 3000, 500],
    [10_000, 9000, 100],
    [10_000, 3000, 6900],
  ])('of %i ms, warned for %i, stay active while one has work each %i', (ms, warnBefore, every) => {
    fakeChannels().latency = 10;
    const tabs = [tab('a', ms, { warnBefore }), tab('b', ms, { warnBefore })];
    work('a', 3 * ms, every);
    expect(tabs.map(({ log }) => log)).toEqual([[], []]);

    const end = performance.now() + ms;
    advance(2 * ms);
    const log = [`warn ${end - warnBefore}`, `idle ${end}`];
    expect(tabs.map((each) => each.log)).toEqual([log, log]);
  });

  test.each([
    [HOUR, [0, 20_000, 40_000, 60_000]],
    [45_000, [0, 15_000, 30_000, 45_000, 60_000]],
  ])('of %i ms tell of steady work at %j, and then fall silent', (ms, times) => {
    const { posts } = fakeChannels();
    tab('a', ms);
    work('a', 59_000, 1000);
    advance(300_000);
    expect(posts.map(([time]) => time)).toEqual(times);
    expect(posts.at(-1)[1]).toBe(59_000);
  });

  test('tell at once of work after a lull, and do not echo news', () => {
    const { posts } = fakeChannels();
    tab('a', HOUR);
    advance(5);
    tab('b', HOUR);
    advanceTo(20_000);
    send('a');
    advance(300_000);
    expect(posts).toEqual([
      [0, 0],
      [5, 5],
      [20_000, 20_000],
    ]);
  });

  test('hold news back until their turn, and touch no host timer for it', () => {
    const { posts } = fakeChannels();
    const clock = manualClock();
    const user = tab('a', HOUR, { clock });
    clock.advance(100);
    const spy = vi.spyOn(clock, 'setTimeout');
    send('a');
    expect(spy).not.toHaveBeenCalled();
    user.activate();
    expect(posts).toHaveLength(1);
  });

  test.each([
    ['activate() ends the warning', 8000, (a) => a.activate(), 'warning'],
    ['an event ends idleness', 11_000, () => send('a'), 'idle'],
    ['a new tab ends the warning', 8000, () => tab('c', 10_000), 'warning'],
  ])('%s in both', (_, time, act, before) => {
    fakeChannels();
    const tabs = [tab('a', 10_000, WARNED), tab('b', 10_000, WARNED)];
    advance(time);
    expect(tabs.map(({ state }) => state)).toEqual([before, before]);
    act(tabs[0]);
    advance(0);
    expect(tabs.map(({ log }) => log.at(-1))).toEqual([`active ${time}`, `active ${time}`]);
  });

  test('tell of a dismissed warning out of turn', () => {
    const { posts } = fakeChannels();
    const user = tab('a', 10_000, { warnBefore: 4000 });
    advance(100);
    send('a');
    advanceTo(6100);
    user.activate();
    expect(posts.at(-1)).toEqual([6100, 6100]);
  });

  test('keep their own activity when the news is older', () => {
    fakeChannels();
    const [, b] = [tab('a', 60_000), tab('b', 60_000)];
    advance(1000);
    send('a');
    advance(1000);
    send('b');
    advance(HOUR);
    expect(b.log).toEqual(['idle 62000']);
  });

  test.each([
    ['hidden', () => setPageHidden(true)],
    ['paused', (user) => user.pause()],
    ['stopped', (user) => user.stop()],
  ])('tell of their last activity when they are %s', (_, leave) => {
    const { posts } = fakeChannels();
    const user = tab('a', HOUR);
    work('a', 1000, 1000);
    advance(500);
    leave(user);
    expect(posts).toEqual([
      [0, 0],
      [1500, 1000],
    ]);
  });

  test('let go of the channel and the page while they are stopped', () => {
    const { open, posts } = fakeChannels();
    const user = tab('a', HOUR);
    expect([...open].map(({ name }) => name)).toEqual(['tickover:app']);
    user.stop();
    advance(1000);
    user.activate();
    setPageHidden(true);
    expect([open.size, posts.length, vi.getTimerCount()]).toEqual([0, 1, 0]);
    user.start();
    expect(open.size).toBe(1);
  });

  test.each([['other'], [undefined], ['']])('share nothing with a channel of %j', (channel) => {
    const { open } = fakeChannels();
    const [, b] = [tab('a', 10_000), tab('b', 10_000, { channel })];
    work('a', 20_000, 1000);
    expect([b.log, open.size]).toEqual([['idle 10000'], channel ? 2 : 1]);
  });

  test('work alone where there is no BroadcastChannel', () => {
    vi.stubGlobal('BroadcastChannel', undefined);
    const user = tab('a', 10_000);
    advance(20_000);
    expect(user.log).toEqual(['idle 10000']);
  });

  test.each([['5000'], [{}], [NaN]])('ignore a message of %o', (message) => {
    fakeChannels();
    const user = tab('a', 10_000);
    advance(5000);
    new BroadcastChannel('tickover:app').postMessage(message);
    advance(20_000);
    expect(user.log).toEqual(['idle 10000']);
  });

  test('go on sharing after the clock is put back', () => {
    fakeChannels();
    const tabs = [tab('a', 10_000), tab('b', 10_000)];
    work('a', 5000, 500);
    shiftWallTime(-HOUR);
    work('a', 30_000, 500);
    expect(tabs.map(({ log }) => log)).toEqual([[], []]);
  });

  describe('that wake late', () => {
    test.each([
      [2000, 'idle 61000'],
      [2001, 'idle 61200'],
    ])('by %i ms, with no news, log "%s"', (late, entry) => {
      fakeChannels();
      const user = tab('a', 65_000);
      advance(60_000);
      shiftWallTime(4000 + late);
      advance(5000);
      expect(user.log).toEqual([entry]);
    });

    test('wait for the news that waited with their timers, each time', () => {
      fakeChannels().latency = 1100;
      const user = tab('a', 60_000);
      for (let round = 0; round < 2; round++) {
        shiftWallTime(HOUR);
        new BroadcastChannel('tickover:app').postMessage(Date.now());
        advance(5000);
      }
      expect(user.log).toEqual([]);
    });

    test('wait once, even if that timer is late too', () => {
      fakeChannels();
      const user = tab('a', 60_000);
      shiftWallTime(HOUR);
      advance(1100);
      shiftWallTime(HOUR);
      advance(5000);
      expect(user.log).toEqual(['idle 1200']);
    });

    test('wait no longer for being told of other things meanwhile', () => {
      fakeChannels();
      const user = tab('a', 60_000);
      shiftWallTime(HOUR);
      advance(1000);
      for (let step = 0; step < 50; step++) {
        advance(100);
        user.start();
      }
      expect(user.log).toEqual(['idle 1200']);
    });
  });
});

test.each([
  ['delay: -1', -1, {}],
  ['delay: "soon"', 'soon', {}],
  ['warnBefore: -1', 1000, { warnBefore: -1 }],
  ['warnBefore: Infinity', Infinity, { warnBefore: Infinity }],
  ['warnBefore: 1000. It must be less than the limit, 1000.', 1000, { warnBefore: 1000 }],
  ['events: "keydown"', 1000, { events: 'keydown' }],
  ['events: ["keydown",1]', 1000, { events: ['keydown', 1] }],
  ['channel: true', 1000, { channel: true }],
  ['onWarn: "warn"', 1000, { onWarn: 'warn' }],
  ['onIdle: 1', 1000, { onIdle: 1 }],
  ['onActive: {}', 1000, { onActive: {} }],
])('it refuses an invalid %s', (message, ms, options) => {
  expect(() => idle(ms, options)).toThrow(new TypeError(`tickover: invalid ${message}`));
  expect(vi.getTimerCount()).toBe(0);
});

test('a limit of 0 is no error without a warning', () => {
  const user = watch(0);
  advance(0);
  expect(user.log).toEqual(['idle 0']);
});
