import {
  countdown,
  deadline,
  interval,
  now,
  poll,
  serverClock,
  sleep,
  stopwatch,
  timeAgo,
} from 'tickover';
import { describe, expect, test, vi } from 'vitest';
import { fail, noop, takeLogs } from '../../../../test/support/tools.js';
import { hang, HOUR, MINUTE, NOON, refuse, world } from './world.js';

describe('the server', () => {
  test.each([
    ['a deadline', (clock) => deadline(noop, NOON + HOUR, { clock }).stop],
    ['a countdown', (clock) => countdown({ until: NOON + HOUR }, { clock }).stop],
    ['a paused countdown', (clock) => countdown({ until: NOON }, { clock, pauseWhen: true }).stop],
    ['now', (clock) => now(1000, { clock }).subscribe(noop)],
    ['timeAgo', (clock) => timeAgo(NOON, { clock }).subscribe(noop)],
  ])('is asked three times in a row for %s, whose end leaves no timer', async (_, start) => {
    const { clock, server, device, pass } = world();
    await pass(1000);
    const stop = start(clock);
    await pass(MINUTE);
    stop();
    expect([server.askedAt, device.pending()]).toEqual([[1000, 1100, 1200], []]);
  });

  test('is not asked for durations, or by what only reads the time', async () => {
    const { clock, options, source, pass } = world();
    interval(noop, 100, options);
    countdown(MINUTE, options);
    countdown({ until: null }, options);
    stopwatch(options);
    poll(noop, 1000, options);
    void sleep(10, options);
    expect([clock.wallNow(), now(1, { clock }).get()]).toEqual([
      NOON + 3 * MINUTE,
      NOON + 3 * MINUTE,
    ]);
    await pass(10_000);
    expect([source.mock.calls, clock.offset()]).toEqual([[], undefined]);
  });

  test('is not asked anew when its one user leaves and comes back at once', async () => {
    const { options, server, source, pass } = world();
    const sale = deadline(noop, NOON + HOUR, options);
    await pass(40);
    sale.stop();
    sale.start();
    await pass(1000);
    expect([server.askedAt, source.mock.calls[0][0].signal.aborted]).toEqual([
      [0, 100, 200],
      false,
    ]);
  });

  test('is asked through a copy of the clock too', async () => {
    const { clock, pass } = world();
    const sale = deadline(noop, NOON + MINUTE, { clock: { ...clock } });
    await pass(1000);
    expect([sale.status, clock.offset()]).toEqual(['running', -3 * MINUTE]);
  });
});

test('the first answer is used until a quicker one comes, each plus half of its round trip', async () => {
  const trips = [
    [380, 20],
    [10, 40],
    [20, 280],
  ];
  const { clock, options, pass } = world({ fast: 0, trips });
  deadline(noop, NOON + HOUR, options);
  const offsets = [];
  for (const ms of [399, 1, 50, 300]) offsets.push(await pass(ms).then(clock.offset));
  expect(offsets).toEqual([undefined, 180, -15, -15]);
});

test.each([
  ['a Date', new Date(NOON)],
  ['ISO text', new Date(NOON).toISOString()],
  ['a Date header', new Date(NOON).toUTCString()],
])('an answer can be %s', async (_, date) => {
  const { clock, options, server, pass } = world();
  server.answer = () => date;
  deadline(noop, NOON + HOUR, options);
  await pass(0);
  expect(clock.wallNow()).toBe(NOON);
});

describe('set()', () => {
  test('ends the wait for an answer, and aborts the request', async () => {
    const { clock, options, server, source, pass } = world();
    server.answer = hang;
    const sale = deadline(noop, NOON + MINUTE, options);
    clock.set(new Date(NOON + MINUTE));
    expect([sale.status, clock.offset()]).toEqual(['finished', -2 * MINUTE]);
    await pass(MINUTE);
    expect(source.mock.calls.map(([{ signal }]) => signal.aborted)).toEqual([true]);
  });

  test('names what is no date, and keeps the time', () => {
    const { clock } = world();
    clock.set(NOON);
    expect(() => clock.set('soon')).toThrow('invalid date: "soon"');
    expect(clock.wallNow()).toBe(NOON);
  });
});

test('a source that is no function is named', () => {
  expect(() => serverClock('/api/time')).toThrow('invalid time source: "/api/time"');
});

describe.each([
  ['is down', refuse, 'offline'],
  ['throws', () => fail(), 'failed'],
  ['hangs', hang, '5000 ms'],
  ['answers with a page', () => '<html>', 'invalid date: "<html>"'],
  ['answers with nothing', noop, 'invalid date: undefined'],
  ['answers with an object', () => ({ now: NOON }), `invalid date: {"now":${NOON}}`],
  ['answers in seconds', () => NOON / 1000, `invalid server time: ${NOON / 1000}`],
  ['answers in microseconds', () => NOON * 1000, `invalid server time: ${NOON * 1000}`],
])('an endpoint that %s', (_, answer, cause) => {
  test("gives way to the device's time after 5 s, with one message", async () => {
    const { clock, options, server, pass } = world();
    server.answer = answer;
    const sale = deadline(noop, NOON + MINUTE, options);
    deadline(noop, NOON + HOUR, options);
    await pass(4999);
    expect(sale.status).toBe('running');
    await pass(1);
    expect([sale.status, clock.offset()]).toEqual(['finished', undefined]);
    await pass(2 * MINUTE);
    expect(String(console.error.mock.calls[0][1])).toContain(cause);
    expect(takeLogs()).toEqual([expect.stringMatching(/server's time.*the device's time/)]);
  });

  test('is asked again only while the clock is needed', async () => {
    const { clock, options, server, device, pass } = world();
    const recovered = server.answer;
    server.answer = answer;
    const sale = deadline(noop, NOON + HOUR, options);
    await pass(40_000);
    sale.stop();
    const asked = server.askedAt.length;
    expect([asked > 1, device.pending()]).toEqual([true, []]);
    await pass(MINUTE);
    expect(server.askedAt).toHaveLength(asked);

    server.answer = recovered;
    sale.start();
    await pass(100);
    expect([clock.offset(), takeLogs().length]).toEqual([-3 * MINUTE, 1]);
  });
});

test('retries back off from a second to half a minute', async () => {
  const { options, server, pass } = world();
  server.answer = refuse;
  deadline(noop, NOON + HOUR, options);
  await pass(100_000);
  expect(server.askedAt.map((ms) => ms / 1000)).toEqual([0, 1, 3, 7, 15, 31, 61, 91]);
  expect(takeLogs()).toHaveLength(1);
});

test('an answer that comes after the 5 s still counts', async () => {
  const { options, pass } = world({ trips: [[4000, 4000]] });
  const sale = countdown({ until: NOON + 10 * MINUTE }, options);
  await pass(7000);
  expect(sale.remaining()).toBe(7 * MINUTE - 7000);
  await pass(1000);
  expect([sale.remaining(), takeLogs().length]).toEqual([10 * MINUTE - 8000, 1]);
});

test('a failure after the first answer is not reported', async () => {
  const { clock, options, server, pass } = world();
  deadline(noop, NOON + HOUR, options);
  server.answer = vi.fn(refuse);
  await pass(10_000);
  expect(server.answer).toHaveBeenCalled();
  expect([clock.offset(), takeLogs()]).toEqual([-3 * MINUTE, []]);
});
