import { act, inRoot, isSolid2, observe } from '#host';
import sinon from 'sinon';
import * as solid from 'solid-js';
import {
  createDebouncedCallback,
  createThrottledCallback,
  createTimerGroup,
  createTimerProgress,
} from 'tickover/solid';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { fields } from './record.js';
import { asValue, FORMS, RESULTS } from './results.js';
import { createStore, update } from './store.js';

const merge = solid[isSolid2 ? 'merge' : 'mergeProps'];
const omit = (props, name) =>
  isSolid2 ? solid.omit(props, name) : solid.splitProps(props, [name])[1];

const CONTROLS = ['status', 'label', 'start', 'pause', 'resume', 'stop', 'restart', 'subscribe'];
const TIMER = 'delay count delta missed elapsed remaining progress fire setDelay setOptions';
const LOOP = 'count fire setDelay setOptions';
const MEMBERS = {
  createTimeout: TIMER,
  createInterval: TIMER,
  createDeadline: 'count remaining fire setUntil setOptions',
  createLoop: LOOP,
  createPolledAsync: `${LOOP} refresh data error isFetching isLoading failures updatedAt nextAt`,
  createCountdown: 'remaining progress set add exact setLength setOptions',
  createStopwatch: 'elapsed set add exact setOptions',
  createIdle: 'state remaining activate lastActive',
};

/** Ways to hold what `make` makes, through all of which it stays live. */
const HOLDERS = [
  ['merged into props', (make) => merge(make(), { extra: 1 })],
  ['merged over defaults', (make) => merge({ status: 'default', extra: 1 }, make())],
  ['with a prop split off', (make) => omit(make(), 'label')],
  ['merged, then split', (make) => omit(merge(make(), { extra: 1 }), 'extra')],
  // What `<Display {...make()} extra={1} />` compiles to.
  [
    'spread on a component',
    (make) => solid.createComponent((props) => props, merge(make, { extra: 1 })),
  ],
  ['in a new store', (make) => createStore({ held: make() })[0]],
  [
    'put in a store later',
    (make) => {
      const [store, setStore] = createStore({});
      update(setStore, 'held', make());
      return store;
    },
  ],
];

describe.each(RESULTS)('the result of $name', ({ name, create, first, later }) => {
  const make = (options) => inRoot(() => create(asValue, options))[0];

  test('lists the members of its type, and no others', () => {
    const own = MEMBERS[name.split(' ')[0]]?.split(' ') ?? [];
    const made = make();
    const copy = { ...made };
    expect(Object.keys(copy).sort()).toEqual([...CONTROLS, ...own].sort());
    expect(Object.getOwnPropertySymbols(copy)).toEqual([Symbol.dispose]);
    expect(Object.getPrototypeOf(made)).toBe(Object.prototype);
  });

  test('can be spread, and destructured with a rest', async () => {
    const made = make({ label: 'mine' });
    const { stop, ...rest } = { ...made, index: 1 };
    expect(rest).toMatchObject({ status: 'running', label: 'mine', index: 1 });
    const accessors = Object.keys(later).filter((it) => typeof rest[it] === 'function');
    const seen = observe(fields(rest, ...accessors));
    await waitUntil(1500);
    expect(seen.at(-1)).toEqual(accessors.map((it) => later[it]));
    act(stop);
    expect(made.status).toBe('stopped');
  });

  describe.each(FORMS)('given %s', (_, given) => {
    test.each(HOLDERS)('stays live %s', async (_, hold) => {
      const creator = vi.fn(() => create(given));
      const [holder] = inRoot(() => hold(creator));
      const held = holder.held ?? holder;
      const atFirst = observe(fields(held, ...Object.keys(first)));
      const seen = observe(fields(held, ...Object.keys(later)));
      const statuses = observe(() => held.status);
      await waitUntil(1500);
      expect([atFirst[0], seen.at(-1)]).toEqual([Object.values(first), Object.values(later)]);
      act(() => held.stop());
      expect([statuses.at(-1), creator.mock.calls.length]).toEqual(['stopped', 1]);
    });
  });

  test('can be spied on', () => {
    const made = make();
    const stop = vi.spyOn(made, 'stop');
    act(() => made.stop());
    expect([stop.mock.calls.length, made.status]).toEqual([1, 'stopped']);
    vi.spyOn(made, 'status', 'get').mockReturnValue('finished');
    expect(made.status).toBe('finished');
  });

  test('can be stubbed, and restored', () => {
    const made = make();
    const stop = sinon.stub(made, 'stop');
    act(() => made.stop());
    expect([stop.callCount, made.status]).toEqual([1, 'running']);
    stop.restore();
    act(() => made.stop());
    expect(made.status).toBe('stopped');
  });
});

describe.each([createDebouncedCallback, createThrottledCallback])('the result of %o', (create) => {
  const make = (callback) => inRoot(() => create(callback, 100, { leading: false }))[0];

  test('lists its four methods, which work from a copy and from a store', () => {
    const callback = vi.fn();
    const paced = make(callback);
    const { flush, ...rest } = paced;
    const [[store]] = inRoot(() => createStore({ paced }));
    const pending = observe(() => [rest.pending(), store.paced.pending()]);
    act(() => store.paced('text'));
    act(flush);
    expect(Object.keys(rest).sort()).toEqual(['cancel', 'pending', 'setDelay']);
    expect([pending.flat(), callback.mock.calls]).toEqual([
      [false, false, true, true, false, false],
      [['text']],
    ]);
  });

  test('can be spied on and stubbed', () => {
    const callback = vi.fn();
    const paced = make(callback);
    const [flush, cancel] = [vi.spyOn(paced, 'flush'), sinon.stub(paced, 'cancel')];
    act(() => [paced(), paced.cancel(), paced.flush()]);
    expect([flush.mock.calls, cancel.callCount, callback.mock.calls]).toEqual([[[]], 1, [[]]]);
  });
});

describe('a group', () => {
  test.each([
    ['a copy', (group) => ({ ...group })],
    ['a store', (group) => createStore({ group })[0].group],
  ])('takes members, and lists their results, through %s', (_, hold) => {
    const [group] = inRoot(() => hold(createTimerGroup()));
    const [members] = inRoot(() => RESULTS.map(({ create }) => create(asValue, { group })));
    const statuses = observe(() => [...new Set(members.map((it) => it.status))]);
    act(() => group.pauseAll());
    expect(statuses.at(-1)).toEqual(['paused']);
    expect(group.list().map((it) => members.indexOf(it))).toEqual(members.map((_, index) => index));
  });

  test('lists its methods alone, and can be spied on', () => {
    const [group] = inRoot(createTimerGroup);
    expect(Object.keys(group).sort()).toEqual(['get', 'list', 'pauseAll', 'resumeAll', 'stopAll']);
    vi.spyOn(group, 'list').mockReturnValue('spied');
    sinon.stub(group, 'stopAll').returns('stubbed');
    expect([group.list(), group.stopAll()]).toEqual(['spied', 'stubbed']);
  });
});

test.each(HOLDERS)('createTimerProgress follows a timer %s', (_, hold) => {
  const [holder] = inRoot(() => hold(() => RESULTS[0].create(asValue)));
  const [progress] = inRoot(() => createTimerProgress(solid.untrack(() => holder.held ?? holder)));
  const seen = observe(progress);
  advance(1000);
  expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
});
