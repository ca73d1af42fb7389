import { expect, onTestFinished, test } from 'vitest';
import { advance } from '../../../../test/support/time.js';
import { watch } from './tools.js';

function addFrame(parent = document.body) {
  const frame = parent.appendChild(parent.ownerDocument.createElement('iframe'));
  onTestFinished(() => frame.remove());
  return frame;
}

const typeIn = ({ contentWindow }) =>
  contentWindow.document.body.dispatchEvent(new contentWindow.Event('keydown'));

function logAfterTypingIn(frame, user) {
  advance(900);
  typeIn(frame);
  advance(5000);
  return user.log;
}

test('input in a frame is activity', () => {
  const frame = addFrame();
  expect(logAfterTypingIn(frame, watch(1000))).toEqual(['idle 1900']);
});

test('input in a frame that is added later, inside another, is activity', () => {
  const user = watch(1000);
  const inner = addFrame(addFrame().contentDocument.body);
  expect(logAfterTypingIn(inner, user)).toEqual(['idle 1900']);
});

test('a frame of another origin is passed over', () => {
  const [foreign, own] = [addFrame(), addFrame()];
  Object.defineProperty(foreign, 'contentDocument', { value: null });
  const user = watch(1000);
  advance(500);
  typeIn(own);
  expect(logAfterTypingIn(foreign, user)).toEqual(['idle 1500']);
});

test('a frame is let go with the page', () => {
  const frame = addFrame();
  const removed = [];
  frame.contentWindow.removeEventListener = (type) => removed.push(type);
  watch(1000, { events: ['keydown'] }).stop();
  expect(removed).toEqual(['keydown', 'blur']);
});
