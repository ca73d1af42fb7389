import { act, component, name } from '#host';
import { describe, expect, test, vi } from 'vitest';
import { fakeChannels } from '../hosts/browser.js';
import { advance, advanceTo } from '../support/time.js';
import { recorder, shiftWallTime, takeLogs } from '../support/tools.js';

const HOUR = 3_600_000;

const send = (type, target = document.body) => act(() => target.dispatchEvent(new Event(type)));

/** Lets `ms` pass, doing `work` and rendering after each 100. */
function pass(ms, work) {
  for (let passed = 0; passed < ms; passed += 100) {
    advance(100);
    work?.();
  }
}

/** A limit of 10 s with a warning of 3, shown as its state and what remains. */
function watch(options, props) {
  const onIdle = recorder();
  const setUp = (use, live) =>
    use.Idle(live('ms'), {
      warnBefore: 3000,
      onIdle: () => onIdle(),
      pauseWhen: live('busy'),
      ...options,
    });
  const view = (user, get) => `${get(user.state)} ${get(user.remaining)}`;
  return Object.assign(component(setUp, { ms: 10_000, ...props }, view), { idleAt: onIdle.times });
}

/** Without the renders that repeat the one before, as new props cause in React. */
const changesIn = (made) => made.take().filter((shown, i, all) => shown !== all[i - 1]);

describe.runIf(component)('watching for an idle user', () => {
  test('renders on each change of state and each second of the warning', () => {
    const made = watch();
    pass(20_000);
    send('pointermove');
    expect(made.take()).toEqual([
      'active 3000',
      'warning 3000',
      'warning 2000',
      'warning 1000',
      'idle 0',
      'active 3000',
    ]);
    expect(made.idleAt).toEqual([10_000]);
  });

  test.each(['keydown', 'wheel', 'beforeinput', 'compositionupdate'])(
    'one who only causes %s in a pane stays active, with no render',
    (type) => {
      const pane = document.body.appendChild(document.createElement('div'));
      const made = watch();
      pass(30_000, () => send(type, pane));
      pane.remove();
      expect([made.take(), made.idleAt]).toEqual([['active 3000'], []]);
    },
  );

  test('a warning outlasts events, and ends with activate() as a handler', () => {
    const made = watch();
    const { activate } = { ...made.result };
    advance(7000);
    send('pointermove');
    expect(made.take()).toEqual(['active 3000', 'warning 3000']);
    act(() => activate(new Event('click')));
    expect(made.take()).toEqual(['active 3000']);
  });

  test('eight hours of sleep, then a click 300 ms after waking, runs onIdle', () => {
    const made = watch();
    shiftWallTime(8 * HOUR);
    advance(300);
    send('pointerdown');
    expect(made.idleAt).toEqual([300]);
  });

  test('renders with inline options put nothing off, even after a sleep on a channel', () => {
    fakeChannels();
    const made = watch({ channel: 'app', events: ['keydown'] });
    pass(11_000, () => made.set({}));
    send('keydown');
    shiftWallTime(HOUR);
    pass(1500, () => made.set({}));
    expect(made.idleAt).toEqual([10_000, expect.any(Number)]);
  });

  test.each([
    [2000, 20_000, [], [20_000]],
    [2000, Infinity, [], []],
    [5000, 7000, ['warning 2000'], [7000]],
    [5000, 4000, ['idle 0'], [5000]],
    [8000, 9000, ['warning 1000'], [9000]],
    [8000, 20_000, ['active 3000'], [20_000]],
    [11_000, 13_000, ['warning 2000'], [10_000, 13_000]],
    [11_000, 20_000, ['active 3000'], [10_000, 20_000]],
    [11_000, 5000, [], [10_000]],
  ])(
    'at %i ms, a limit of %d counts from the same activity, and shows %j at once',
    (time, ms, shown, idleAt) => {
      const made = watch();
      advanceTo(time);
      const before = made.take().at(-1);
      made.set({ ms });
      expect(changesIn(made)).toEqual(shown.length || name === 'solid' ? shown : [before]);
      advanceTo(60_000);
      expect(made.idleAt).toEqual(idleAt);
    },
  );

  test('takes a limit that came during a pause when it resumes', () => {
    const made = watch();
    advance(5000);
    made.set({ busy: true });
    advance(20_000);
    made.set({ ms: 7000 });
    expect(changesIn(made)).toEqual(['active 3000']);
    made.set({ busy: false });
    expect(changesIn(made)).toEqual(['warning 2000']);
    advanceTo(60_000);
    expect(made.idleAt).toEqual([27_000]);
  });

  test('is active from the render that switches it off, and starts over when switched on', () => {
    const made = watch();
    advance(8000);
    made.take();
    made.set({ ms: null });
    expect([made.take(), vi.getTimerCount()]).toEqual([['active 3000'], 0]);
    advanceTo(20_000);
    made.set({ ms: 10_000 });
    advanceTo(60_000);
    expect(made.idleAt).toEqual([30_000]);
  });

  test('leaves out the time for which it is paused', () => {
    const made = watch();
    advance(2000);
    made.set({ busy: true });
    advance(20_000);
    made.set({ busy: false });
    advanceTo(60_000);
    expect(made.idleAt).toEqual([30_000]);
  });

  test('is idle while only a script scrolls', () => {
    const made = watch();
    pass(11_000, () => send('scroll'));
    expect(made.idleAt).toEqual([10_000]);
  });

  test('has the whole limit after a pause with input', () => {
    const made = watch();
    advance(6000);
    made.set({ busy: true });
    pass(20_000, () => send('keydown'));
    made.set({ busy: false });
    advanceTo(60_000);
    expect(made.idleAt).toEqual([36_000]);
  });

  test('is idle while the page scrolls under a resting pointer', () => {
    const made = watch();
    const move = () => new PointerEvent('pointermove', { screenX: 40, screenY: 130 });
    pass(11_000, () => act(() => document.body.dispatchEvent(move())));
    expect(made.idleAt).toEqual([10_100]);
  });

  describe.each([
    ['by pauseWhen', { busy: true }],
    ['with no limit yet', { ms: false }],
  ])('that mounts paused %s', (_, paused) => {
    const RUNNING = { busy: false, ms: 10_000 };

    test('keeps another tab active by its input, and not by mounting', () => {
      fakeChannels();
      const other = watch({ channel: 'app', events: [] });
      advance(5000);
      const made = watch({ channel: 'app' }, paused);
      advance(1000);
      expect(other.result.lastActive()).toBe(0);
      pass(30_000, () => send('keydown'));
      advanceTo(60_000);
      expect([other.idleAt, made.take()]).toEqual([[46_000], ['active 3000']]);
    });

    test.each([
      ['no input', -4000, undefined, 'idle 0', 20_000],
      ['input', -4000, 'keydown', 'active 3000', 30_000],
      ['input after the session had ended', -HOUR, 'keydown', 'idle 0', 20_000],
    ])('and gets %s, counts from a lastActive of %i', (_, lastActive, input, shown, idleAt) => {
      const made = watch({ lastActive }, paused);
      pass(15_000, () => input && send(input));
      // An app stores this, so it must not renew a session that has ended, or may have.
      expect(made.result.lastActive()).toBe(
        shown === 'idle 0' || !paused.busy ? lastActive : 15_000,
      );
      advanceTo(20_000);
      expect(made.take()).toEqual(['active 3000']);
      made.set(RUNNING);
      expect(made.take().filter((it) => it !== shown)).toEqual([]);
      advanceTo(60_000);
      expect(made.idleAt).toEqual([idleAt]);
    });

    test('has the whole limit from its first run', () => {
      const made = watch({}, paused);
      pass(1000, () => send('keydown'));
      advanceTo(20_000);
      made.set(RUNNING);
      advanceTo(60_000);
      expect(made.idleAt).toEqual([30_000]);
    });

    test.each([
      ['switched off', (made) => made.set({ ms: null })],
      ['removed', (made) => made.unmount()],
    ])('tells of its last input, and holds nothing, once it is %s', (_, end) => {
      const { open, posts } = fakeChannels();
      const made = watch({ channel: 'app' }, paused);
      pass(500, () => send('keydown'));
      end(made);
      expect([posts.at(-1), open.size, vi.getTimerCount()]).toEqual([[500, 500], 0, 0]);
    });
  });

  test('opened from lastActive just before the limit, tells another tab of input at once', () => {
    fakeChannels();
    const options = { channel: 'app', warnBefore: 0 };
    const other = watch({ ...options, events: [] });
    advance(8000);
    watch({ ...options, lastActive: 0 });
    advance(500);
    send('keydown');
    advanceTo(60_000);
    expect(other.idleAt).toEqual([18_500]);
  });

  test('counts alone where BroadcastChannel throws, and says so once', () => {
    vi.stubGlobal('BroadcastChannel', function () {
      throw new DOMException('The operation is insecure.', 'SecurityError');
    });
    const tabs = [watch({ channel: 'app' }), watch({ channel: 'app', lastActive: -HOUR })];
    advance(20_000);
    expect([tabs.map(({ idleAt }) => idleAt), takeLogs()]).toEqual([
      [[10_000], [0]],
      [expect.stringMatching(/this tab counts alone.*SecurityError: The operation is insecure/)],
    ]);
  });

  test('gives the time of the last activity, with no render', () => {
    const made = watch();
    const { lastActive } = { ...made.result };
    advance(1500);
    send('keydown');
    advance(1000);
    expect([lastActive(), made.take()]).toEqual([1500, ['active 3000']]);
  });

  test.each([
    [-2000, 'active 3000', 8000],
    [-8500, 'warning 2000', 1500],
    [-HOUR, 'idle 0', 0],
  ])('from a lastActive of %i shows "%s" at first, and is idle at %i', (time, shown, idleAt) => {
    const made = watch({ lastActive: () => time });
    expect(changesIn(made)).toEqual([shown]);
    advance(20_000);
    expect(made.idleAt).toEqual([idleAt]);
  });

  test('takes lastActive when it is first switched on, and not for the next sign-in', () => {
    const onIdle = recorder();
    const setUp = (use, live) => use.Idle(live('ms'), { lastActive: -HOUR, onIdle });
    const made = component(setUp, { ms: null }, (user, get) => get(user.state));
    for (const ms of [10_000, null, 10_000]) {
      advance(1000);
      made.set({ ms });
    }
    expect(changesIn(made)).toEqual(['active', 'idle', 'active']);
    advance(20_000);
    expect(onIdle.times).toEqual([1000, 13_000]);
  });

  test('shows an old lastActive in the render that switches it on', () => {
    const made = watch({ lastActive: -HOUR }, { ms: null });
    made.take();
    made.set({ ms: 10_000 });
    expect(changesIn(made)).toEqual(['idle 0']);
  });

  test('from an old lastActive stays active if another tab has been in use', () => {
    fakeChannels().latency = 10;
    watch({ channel: 'app' });
    advance(2000);
    const made = watch({ channel: 'app', lastActive: -HOUR });
    pass(4000);
    expect([changesIn(made), made.idleAt]).toEqual([['active 3000'], []]);
  });

  test('names a lastActive that is no date, and still signs out', () => {
    const made = watch({ lastActive: 'undefined' });
    advance(20_000);
    expect([takeLogs(), made.idleAt]).toEqual([
      [expect.stringContaining('invalid date: "undefined"')],
      [10_000],
    ]);
  });

  test('names, once, a limit that the warning does not fit in', () => {
    const made = watch();
    made.set({ ms: 2000 });
    made.set({});
    expect([takeLogs(), made.result.status]).toEqual([
      ['TypeError: tickover: invalid warnBefore: 3000. It must be less than the limit, 2000.'],
      'paused',
    ]);
  });

  test('in two tabs, work in one keeps both active, and activate() in one dismisses both warnings', () => {
    const { open } = fakeChannels();
    const tabs = ['a', 'b'].map((type) => watch({ channel: 'app', events: [type] }));
    pass(30_000, () => send('a'));
    pass(7000);
    act(tabs[1].result.activate);
    advance(0);
    const shown = ['active 3000', 'warning 3000', 'active 3000'];
    expect([...tabs.map((tab) => tab.take()), open.size]).toEqual([shown, shown, 2]);
  });

  test('holds nothing once its component is gone', () => {
    const { open, posts } = fakeChannels();
    const added = vi.spyOn(window, 'addEventListener');
    const removed = vi.spyOn(window, 'removeEventListener');
    const count = ({ mock }) => mock.calls.filter(([type]) => type === 'wheel').length;
    const made = watch({ channel: 'app' });
    advance(500);
    send('wheel');
    expect(count(added) - count(removed)).toBe(1);
    made.unmount();
    act(made.result.activate);
    expect([count(added) - count(removed), open.size, vi.getTimerCount()]).toEqual([0, 0, 0]);
    expect(posts.at(-1)).toEqual([500, 500]);
  });
});
