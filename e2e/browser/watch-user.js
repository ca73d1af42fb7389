/* global log, tickover */

/** Starts an idle timer that the page's button activates. Gives what reads its changes of state. */
export async function watchUser(page, ms, options = {}) {
  const start = ([ms, options]) => {
    const user = tickover.idle(ms, {
      ...options,
      onWarn: () => log.push('warning'),
      onIdle: () => log.push('idle'),
      onActive: () => log.push('active'),
    });
    document.querySelector('button').onclick = user.activate;
  };
  await page.evaluate(start, [ms, options]);
  return () => page.evaluate('log');
}
