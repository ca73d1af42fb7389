export const NOON = Date.parse('2030-01-01T12:00:00Z');

/** Options for opening a page whose time stands at noon, until Playwright's `page.clock` moves it. */
export const ON_PAUSED_CLOCK = {
  async beforeLoad({ clock }) {
    await clock.install({ time: NOON - 3_600_000 });
    await clock.pauseAt(NOON);
  },
};
