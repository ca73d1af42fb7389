/** Counts the calls that set or clear a timer. Import it before code that saves those functions. */
export const nativeTimers = { calls: 0 };

for (const name of ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval']) {
  const native = globalThis[name];
  globalThis[name] = (...args) => {
    nativeTimers.calls++;
    return native(...args);
  };
}
