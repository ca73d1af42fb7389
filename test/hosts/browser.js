/* Stand-ins for what a browser has and jsdom lacks. They run in virtual time. */
import { onTestFinished, vi } from 'vitest';

/**
 * Replaces `BroadcastChannel`. Returns its `open` channels and the `posts`, as `[time, message]`.
 * A message takes `latency` ms, on the receiving channel's `clock` if a test gives it one.
 */
export function fakeChannels() {
  const network = { open: new Set(), posts: [], latency: 0 };
  class Channel {
    constructor(name) {
      this.name = name;
      network.open.add(this);
    }
    postMessage(data) {
      if (!network.open.has(this)) throw new Error('The channel is closed.');
      network.posts.push([Date.now(), data]);
      for (const other of network.open) {
        if (other === this || other.name !== this.name) continue;
        const deliver = () => network.open.has(other) && other.onmessage?.({ data });
        (other.clock ?? globalThis).setTimeout(deliver, network.latency);
      }
    }
    close() {
      network.open.delete(this);
    }
  }
  vi.stubGlobal('BroadcastChannel', Channel);
  return network;
}

/** Gives `element` an `animate`, and lists what that makes in its `animations`. */
export function animatable(element = {}) {
  element.animations = [];
  element.animate = (keyframes, timing) => {
    element.animations.push(new FakeAnimation(keyframes, timing));
    return element.animations.at(-1);
  };
  return element;
}

/** Makes every element `animatable`, until the test ends. */
export function animateElements() {
  Element.prototype.animate = function (...args) {
    return animatable(this).animate(...args);
  };
  onTestFinished(() => delete Element.prototype.animate);
}

/** The animations of `element` that have an effect, each as `[playState, fraction played]`. */
export const playing = (element) =>
  element.animations
    .filter(({ playState }) => playState !== 'idle')
    .map(({ playState, currentTime, timing }) => [playState, currentTime / timing.duration]);

class FakeAnimation {
  #state = 'running';
  #time = 0;
  #since = performance.now();

  constructor(keyframes, timing) {
    Object.assign(this, { keyframes, timing });
  }

  get playState() {
    const ended = this.#state === 'running' && this.currentTime >= this.timing.duration;
    return ended ? 'finished' : this.#state;
  }

  get currentTime() {
    if (this.#state === 'idle') return null;
    const played = this.#state === 'running' ? performance.now() - this.#since : 0;
    return Math.min(this.#time + played, this.timing.duration);
  }

  set currentTime(time) {
    // As in a browser, this brings a cancelled animation back.
    if (this.#state === 'idle') this.#state = 'paused';
    this.#time = time;
    this.#since = performance.now();
  }

  pause() {
    this.#time = this.currentTime;
    this.#state = 'paused';
  }

  cancel() {
    this.#state = 'idle';
  }
}

/**
 * Replaces `IntersectionObserver`. Returns the `observers` that have not been disconnected, and
 * `scroll(element, isInView)`, which has them answer.
 */
export function fakeIntersections() {
  const observers = new Set();
  class Observer {
    elements = new Set();
    constructor(callback, options) {
      observers.add(Object.assign(this, { callback, options }));
    }
    observe = (element) => this.elements.add(element);
    unobserve = (element) => this.elements.delete(element);
    disconnect = () => void observers.delete(this);
  }
  vi.stubGlobal('IntersectionObserver', Observer);
  function scroll(target, isIntersecting) {
    for (const { elements, callback } of observers) {
      if (elements.has(target)) callback([{ target, isIntersecting }]);
    }
  }
  return { observers, scroll };
}
