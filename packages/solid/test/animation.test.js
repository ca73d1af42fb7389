import { act, inRoot } from '#host';
import { createTimeout, createTimerAnimation } from 'tickover/solid';
import { expect, onTestFinished, test } from 'vitest';
import { animatable, fakeIntersections, playing } from '../../../test/hosts/browser.js';
import { advance } from '../../../test/support/time.js';
import { noop } from '../../../test/support/tools.js';

const createRef = () =>
  inRoot(() => createTimerAnimation(createTimeout(noop, 4000), { opacity: [0, 1] }));

function inPage(bar = animatable(document.createElement('div'))) {
  onTestFinished(() => bar.remove());
  return document.body.appendChild(bar);
}

function fromTemplate() {
  const template = document.createElement('template');
  template.innerHTML = '<div></div>';
  return animatable(template.content.firstChild.cloneNode());
}

test('one ref serves several elements, each with one animation, until its owner ends', async () => {
  const [ref, dispose] = createRef();
  const bars = [inPage(), inPage()];
  await [...bars, bars[0]].forEach(ref);
  advance(1000);
  expect(bars.map(playing)).toEqual([[['running', 0.25]], [['running', 0.25]]]);
  act(dispose);
  await ref(bars[0]);
  expect(bars.map(playing)).toEqual([[], []]);
});

test('an element that is replaced is let go of, once its successor is in the page', async () => {
  const [ref] = createRef();
  const [first, detached, second] = [inPage(), animatable(document.createElement('p')), inPage()];
  await ref(first);
  first.remove();
  await ref(detached);
  expect(playing(first)).toHaveLength(1);
  advance(1000);
  await ref(second);
  expect([first, second].map(playing)).toEqual([[], [['running', 0.25]]]);
});

test('an element from a template is played again once it is in the page', async () => {
  const [ref] = createRef();
  const bar = fromTemplate();
  ref(bar);
  const [inert] = bar.animations;
  await inPage(bar);
  expect([inert.playState, playing(bar)]).toEqual(['idle', [['running', 0]]]);
});

test('an element that has yet to be shown is not taken for one that was replaced', async () => {
  const [ref] = createRef();
  const [waiting, shown] = [fromTemplate(), inPage()];
  await ref(waiting);
  await ref(shown);
  advance(1000);
  expect(playing(inPage(waiting))).toEqual([['running', 0.25]]);
});

test('one that is inserted later is played again as it is shown, and then no longer observed', async () => {
  const { observers, scroll } = fakeIntersections();
  const [ref] = createRef();
  const bar = fromTemplate();
  await ref(bar);
  const { length } = bar.animations;
  scroll(bar, false);
  expect(bar.animations).toHaveLength(length);
  advance(1000);
  scroll(inPage(bar), true);
  expect(bar.animations).toHaveLength(length + 1);
  expect([playing(bar), observers.size]).toEqual([[['running', 0.25]], 0]);
});
