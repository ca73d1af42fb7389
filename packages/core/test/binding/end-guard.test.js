import { EndGuard } from 'tickover/internal';
import { manualClock } from 'tickover/testing';
import { describe, expect, test } from 'vitest';

const START = 1_000_000;

/**
 * A guard on a stand-in for an engine, whose inputs are a duration or `{ until }`. `rechecksAt` notes
 * when the guard asked for a render, in ms from the start.
 */
function guarded({ mostMoves } = {}) {
  const clock = manualClock({ wallTime: START });
  const engine = {
    clock,
    wakeUps: 0,
    control: 'running',
    toEnd(input) {
      if (input === 'invalid') throw new TypeError('invalid');
      return { ms: input?.until ?? input, byWall: !!input?.until };
    },
  };
  const rechecksAt = [];
  const guard = new EndGuard(engine, () => rechecksAt.push(clock.now()), mostMoves);

  /** Renders and commits at `time`. Returns the input that the engine would get. */
  function render(time, input, cause) {
    clock.advanceTo(time);
    if (cause === 'step' || cause === 'end') engine.wakeUps++;
    engine.control = cause === 'end' || cause === 'finished' ? 'finished' : 'running';
    const seen = guard.read(input);
    const chosen = guard.choose(seen);
    guard.commit(seen, chosen !== seen);
    return chosen ? chosen.input : input;
  }
  return { guard, engine, clock, rechecksAt, render };
}

const until = (ms) => ({ until: START + ms });

/** One that awaits its recheck at 1050, since a step at 1000 found the end 1000 ms later. */
function suspicious() {
  const it = guarded();
  it.render(0, until(5000));
  it.render(1000, until(6000), 'step');
  return it;
}

/** One that has warned, and whose end in force is `until(6050)`. */
function convinced() {
  const it = suspicious();
  it.render(1050, until(6050));
  expect(takeWarnings()).toHaveLength(1);
  return it;
}

function takeWarnings() {
  return console.warn.mock.calls.splice(0).flat();
}

describe('read', () => {
  test('tells what an input comes to, and when', () => {
    const { guard, engine, clock } = guarded();
    clock.advance(7);
    const at = START + 7;
    expect(guard.read(300)).toEqual({ input: 300, ms: 300, byWall: false, at, finished: false });
    engine.control = 'finished';
    const input = until(9);
    expect(guard.read(input)).toEqual({ input, ms: START + 9, byWall: true, at, finished: true });
    expect(guard.engine).toBe(engine);
  });

  test.each([null, undefined, false, 'invalid'])('gives nothing for %s', (input) => {
    const { guard } = guarded();
    expect([guard.read(input), guard.choose(undefined)]).toEqual([undefined, undefined]);
  });
});

describe('a recheck', () => {
  test.each([
    ['a date that is later by the time passed', until(5000), until(6000), [1050]],
    ['a date 20 ms beyond that', until(5000), until(6020), [1050]],
    ['a date 20 ms short of that', until(5000), until(5980), [1050]],
    ['a date 21 ms beyond that', until(5000), until(6021), []],
    ['a date 21 ms short of that', until(5000), until(5979), []],
    ['a date that is earlier by the time passed', until(5000), until(4000), []],
    ['the same date', until(5000), until(5000), []],
    ['a duration that is shorter by the time passed', 5000, 4000, [1050]],
    ['a duration that is longer by the time passed', 5000, 6000, []],
    ['a duration after a date', until(5000), START + 4000, []],
    ['a date after a duration', START + 5000, until(6000), []],
    ['the first end', null, until(6000), []],
    ['no end', until(5000), null, []],
    ['a date so near that half its time is less', until(30), until(1030), [1015]],
    ['a duration so short that half of it is less', 1030, 30, [1015]],
    ['a date that has come', until(0), until(1000), [1050]],
    ['a date that has passed', until(-30), until(970), [1050]],
  ])('is taken, or not, after a step that finds %s', (_, first, second, wakeUps) => {
    const { render, clock, rechecksAt } = guarded();
    render(0, first);
    expect(render(1000, second, 'step')).toBe(second);
    clock.advance(5000);
    expect(rechecksAt).toEqual(wakeUps);
  });

  test.each([
    ['the same', until(5000)],
    ['earlier', until(4995)],
  ])('is not taken for an end that is %s a moment later', (_, second) => {
    const { render, clock } = guarded();
    render(0, until(5000));
    render(5, second, 'step');
    expect(clock.pending()).toEqual([]);
  });

  test('measures a move from when the end in force was first seen', () => {
    const { render, clock } = guarded();
    render(0, until(5000));
    render(500, until(5000));
    render(1000, until(6000), 'step');
    expect(clock.pending()).toEqual([1050]);
  });

  test('measures nothing from an end that was switched off', () => {
    const { render, clock } = guarded();
    render(0, until(5000));
    render(500, null);
    render(1000, until(6000), 'step');
    expect(clock.pending()).toEqual([]);
  });

  test.each([5, undefined])(
    'is not taken for renders that others cause, with %s wakeUps so far',
    (wakeUps) => {
      const { render, clock, engine, rechecksAt } = guarded();
      engine.wakeUps = wakeUps;
      for (let time = 0; time < 1000; time += 100) render(time, until(time + 5000));
      clock.advance(100);
      expect(rechecksAt).toEqual([]);
    },
  );

  test.each([
    ['rest()', ({ guard }) => guard.cancelRecheck()],
    ['an input that is no end', ({ render }) => render(1010, null)],
    ['an end that is changed outright', ({ render }) => render(1010, until(9000), 'step')],
    ['a step that finds the end unchanged', ({ render }) => render(1010, until(6000), 'step')],
    ['an end that is set again as it ends', ({ render }) => render(1010, until(6010), 'end')],
  ])('is dropped by %s', (_, drop) => {
    const it = suspicious();
    drop(it);
    expect(it.clock.pending()).toEqual([]);
    // Nothing is left for a later render to be judged against.
    it.render(1060, until(6060));
    expect(takeWarnings()).toEqual([]);
  });

  test('outlasts a render by another that finds the end unchanged', () => {
    const { render, clock } = suspicious();
    render(1000, until(6000));
    expect(clock.pending()).toEqual([1050]);
  });

  test('is put off by a move in a render by another', () => {
    const { render, clock } = suspicious();
    render(1030, until(6030));
    expect([clock.pending(), takeWarnings()]).toEqual([[1080], []]);
  });

  test('that finds the end unchanged clears it, and no later one', () => {
    const { render, clock } = suspicious();
    render(1050, until(6000));
    render(2000, until(7000), 'step');
    expect([clock.pending(), takeWarnings()]).toEqual([[2050], []]);
  });
});

describe('the warning', () => {
  test('names the cause and the cure', () => {
    suspicious().render(1050, until(6050));
    expect(takeWarnings()).toEqual([
      'tickover: this end is worked out from the current time while rendering, as in' +
        ' Date.now() + ms, new Date() or end - Date.now(), so every render starts it over. Keep' +
        ' the date in state, and give that date itself, as { until: date } or to useDeadline.',
    ]);
  });

  test.each([
    ['a step before the recheck', 1010, 'step'],
    ['a recheck that is rendered late', 3000, undefined],
  ])('follows a move in %s', (_, time, cause) => {
    const { render, clock } = suspicious();
    render(time, until(time + 5000), cause);
    expect([takeWarnings().length, clock.pending()]).toEqual([1, []]);
  });

  test('follows a move in any render, if the end is held', () => {
    const { render } = guarded();
    render(0, until(0));
    render(10, until(10), 'finished');
    expect(takeWarnings()).toEqual([]);
    render(20, until(20), 'finished');
    expect(takeWarnings()).toHaveLength(1);
  });

  test('comes once, and no more rechecks are made', () => {
    const { render, clock, rechecksAt } = convinced();
    for (const time of [2000, 3000, 4000]) render(time, until(time + 5000), 'step');
    clock.advance(1000);
    expect([rechecksAt, takeWarnings()]).toEqual([[1050], []]);
  });
});

describe('with a mostMoves of 3', () => {
  /** Its third move, in a render by another, was at 600. */
  function withMostMoves() {
    const it = guarded({ mostMoves: 3 });
    for (const time of [0, 200, 400, 600]) it.render(time, until(time + 5000));
    return it;
  }

  test('the third move brings a recheck, and no later one does', () => {
    const { render, clock, rechecksAt } = withMostMoves();
    render(650, until(5600));
    for (let time = 800; time < 3000; time += 200) render(time, until(time + 5000));
    clock.advance(1000);
    expect(rechecksAt).toEqual([650]);
  });

  test.each([
    [650, 1, []],
    [670, 1, []],
    [671, 0, [721]],
  ])('a move that is rendered at %i gives %i warnings', (time, warnings, pending) => {
    const { render, clock } = withMostMoves();
    render(time, until(time + 5000));
    expect([takeWarnings().length, clock.pending()]).toEqual([warnings, pending]);
  });
});

describe('choose', () => {
  test.each([
    ['holds back a date that has come', until(0), until(1000), true],
    ['holds back a date that has passed', until(-5), until(995), true],
    ['holds back a duration below 0', 999, -1, true],
    ['lets through a date to come', until(1), until(1001), false],
    ['lets through a duration of 0', 1000, 0, false],
    ['lets through a duration above 0', 1001, 1, false],
    ['lets through a past date that did not move with the clock', until(0), until(500), false],
  ])('once the engine has finished, %s', (_, first, second, held) => {
    const { render } = guarded();
    render(0, first);
    expect(render(1000, second, 'end')).toBe(held ? first : second);
  });

  test('holds nothing back from an engine that has yet to finish', () => {
    const { render } = guarded();
    render(0, until(0));
    expect(render(1000, until(1000))).toEqual(until(1000));
  });

  test('lets a held date through when the recheck finds it unchanged', () => {
    const { render, rechecksAt } = guarded();
    render(0, until(0));
    const given = [1000, 1050].map((time) => render(time, until(1000), 'finished'));
    expect([given, rechecksAt]).toEqual([[until(0), until(1000)], [1050]]);
  });

  test.each([
    ['holds back any past date', until(-500), true],
    ['holds back a duration of 0', 0, true],
    ['lets through a date to come', until(9001), false],
    ['lets through a duration above 0', 1, false],
  ])('after the warning, %s', (_, input, held) => {
    const { render } = convinced();
    const given = [8000, 9000].map((time) => render(time, input, 'finished'));
    expect(given).toEqual(Array(2).fill(held ? until(6050) : input));
  });

  test('after the warning, takes a past date if no end is in force, and holds the next', () => {
    const { render } = convinced();
    render(7000, false, 'finished');
    const given = [8000, 9000].map((time) => render(time, until(time), 'finished'));
    expect(given).toEqual([until(8000), until(8000)]);
  });
});

test('an inline input that names the same end is replaced by the one in force', () => {
  const { guard, render } = guarded();
  const inputOf = (input) => guard.inputOf(guard.read(input));
  const [first, later] = [until(5000), until(6000)];
  expect(inputOf(first)).toBe(first);
  render(0, first);
  expect(inputOf(until(5000))).toBe(first);
  expect(inputOf(later)).toBe(later);
  expect(inputOf(first.until)).toBe(first.until);
});

describe('a duration that is rounded', () => {
  /** Renders each `[time, duration, cause]`. Returns what the engine would get from the last. */
  function lastGiven(renders) {
    const { render } = guarded();
    return renders.map((args) => render(...args)).at(-1);
  }
  // prettier-ignore
  const STEPPED = [[0, 3000], [1300, 2000, 'step']];
  // prettier-ignore
  const SENT = [[0, 4000], [1300, 3000], [2000, 2000]];

  // prettier-ignore
  test.each([
    ['0, after it shrank in a step', [...STEPPED, [3300, 0, 'end']], 2000, 1],
    ['0, after it shrank by a minute in a step', [[0, 120_000], [9000, 60_000, 'step'], [69_000, 0, 'end']], 60_000, 1],
    ['less and less', [...STEPPED, [3300, 0, 'end'], [9000, -6000, 'end']], 2000, 1],
    ['0, after it shrank twice in renders by others', [...SENT, [4100, 0, 'finished']], 2000, 0],
    ['what is left of it', [...SENT, [3100, 1000, 'finished']], 2000, 1],
    ['-0', [[0, 1000], [1100, -0, 'end']], 1000, 0],
    ['overdue seconds, for good', [[0, -1000], [1300, -2000, 'finished'], [9000, -2000, 'finished']], -1000, 0],
  ])('is held back once it has finished, and comes to %s', (_, renders, given, warnings) => {
    expect([lastGiven(renders), takeWarnings().length]).toEqual([given, warnings]);
  });

  // prettier-ignore
  test.each([
    ['is a new one', [...STEPPED, [3300, 1500, 'end']]],
    ['is a date', [...STEPPED, [3300, until(9000), 'end']]],
    ['has yet to finish', [...STEPPED, [2600, 0, 'step']]],
    ['shrank once in a render by another', [...SENT.slice(0, 2), [4300, 0, 'finished']]],
    ['shrank only as it ended', [[0, 3000], [3000, 2000, 'end'], [5000, 0, 'end']]],
    ['shrank by less than half of the time', [[0, 9000], [2000, 8000, 'step'], [10_000, 0, 'end']]],
    ['has since been changed outright', [...STEPPED, [1400, 5000], [6400, 0, 'end']]],
    ['is overdue by other than seconds', [[0, -1000], [1300, -2100, 'finished']]],
  ])('is let through if it %s', (_, renders) => {
    expect(lastGiven(renders)).toEqual(renders.at(-1)[1]);
  });
});
