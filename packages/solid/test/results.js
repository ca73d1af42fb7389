import * as primitives from 'tickover/solid';
import { noop } from '../../../test/support/tools.js';

const answer = ({ count }) => new Promise((resolve) => setTimeout(resolve, 10, count));

/**
 * Each primitive that has controls. `create` takes `given`, which makes an input a value or an
 * accessor. `first` is what it shows at once, and `later` what it shows 1,500 ms on.
 */
export const RESULTS = [
  {
    name: 'createTimeout',
    create: (given, options) => primitives.createTimeout(noop, given(1000), options),
    first: { status: 'running', count: 0 },
    later: { status: 'finished', count: 1 },
  },
  {
    name: 'createInterval',
    create: (given, options) => primitives.createInterval(noop, given(1000), options),
    first: { status: 'running', count: 0 },
    later: { status: 'running', count: 1 },
  },
  {
    name: 'createDeadline',
    create: (given, options) => primitives.createDeadline(noop, given(1000), options),
    first: { status: 'running', count: 0 },
    later: { status: 'finished', count: 1 },
  },
  {
    name: 'createLoop',
    create: (given, options) => primitives.createLoop(noop, given(1000), options),
    first: { status: 'running' },
    later: { status: 'running', count: 2 },
  },
  {
    name: 'createPolledAsync',
    create: (given, options) => primitives.createPolledAsync(answer, given(1000), options),
    first: { status: 'running', isFetching: true, isLoading: true, data: undefined },
    later: { status: 'running', isFetching: false, isLoading: false, data: 2 },
  },
  {
    name: 'createCountdown',
    create: (given, options) => primitives.createCountdown(given(3000), options),
    first: { status: 'running', remaining: 3000 },
    later: { status: 'running', remaining: 2000 },
  },
  {
    name: 'createCountdown to a date',
    create: (given, options) => primitives.createCountdown({ until: given(3000) }, options),
    first: { status: 'running', remaining: 3000 },
    later: { status: 'running', remaining: 2000 },
  },
  {
    name: 'createStopwatch',
    create: (_, options) => primitives.createStopwatch(options),
    first: { status: 'running', elapsed: 0 },
    later: { status: 'running', elapsed: 1000 },
  },
  {
    name: 'createIdle',
    create: (given, options) =>
      primitives.createIdle(given(3000), { warnBefore: 2000, ...options }),
    first: { status: 'running', state: 'active', remaining: 2000 },
    later: { status: 'running', state: 'warning', remaining: 2000 },
  },
  {
    name: 'createFrameLoop',
    create: (_, options) => primitives.createFrameLoop(noop, options),
    first: { status: 'running' },
    later: { status: 'running' },
  },
];

export const asValue = (value) => value;
export const asAccessor = (value) => () => value;
export const FORMS = [
  ['values', asValue],
  ['accessors', asAccessor],
];
