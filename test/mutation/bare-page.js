import { setMaxListeners } from 'node:events';

/** The little of a page that most of core touches. Loading jsdom would triple the time of a mutant. */
export default {
  name: 'bare-page',
  viteEnvironment: 'client',
  setup(global) {
    const [events, document] = [new EventTarget(), new EventTarget()];
    setMaxListeners(0, events, document);
    Object.assign(global, {
      window: global,
      document,
      addEventListener: events.addEventListener.bind(events),
      removeEventListener: events.removeEventListener.bind(events),
      dispatchEvent: events.dispatchEvent.bind(events),
      // Fake timers replace only what is there.
      requestAnimationFrame() {},
      cancelAnimationFrame() {},
    });
    return { teardown() {} };
  },
};
