import { renderToString } from 'react-dom/server';
import * as hooks from 'tickover/react';
import { expect, test, vi } from 'vitest';
import { CONTROLLED } from './controlled-hooks.js';
import { EveryHook, ON_SERVER } from './every-hook.jsx';

test('a server render calls nothing, starts no timer and reads no clock', () => {
  const call = vi.fn();
  const readers = [];
  const noteReader = () => readers.push(new Error().stack.split('\n').slice(2).join()) && 0;
  vi.spyOn(Date, 'now').mockImplementation(noteReader);
  vi.spyOn(performance, 'now').mockImplementation(noteReader);

  expect(renderToString(<EveryHook call={call} read={call} />)).toBe(ON_SERVER);
  expect([call.mock.calls, vi.getTimerCount()]).toEqual([[], 0]);
  // React reads the time too.
  expect(readers.filter((stack) => stack.includes('core/src/clock'))).toEqual([]);
});

test('the component that stands for every hook uses every hook', () => {
  const source = String(EveryHook);
  const names = Object.keys(hooks).filter((name) => name.startsWith('use'));
  expect(names.filter((name) => !new RegExp(`\\.${name}\\b`).test(source))).toEqual([]);
});

test.each(CONTROLLED)('%s has the status that its options give', (_, useIt) => {
  const Status = ({ options }) => useIt(options).status;
  const statuses = [{}, { pauseWhen: [false, true] }, { autoStart: false }].map((options) =>
    renderToString(<Status options={options} />),
  );
  expect([statuses, vi.getTimerCount()]).toEqual([['running', 'paused', 'stopped'], 0]);
});
