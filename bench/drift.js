/** How many ms after its ideal time the last tick of a minute at 100 ms comes, in both ways. */
export async function measureDrift(interval) {
  const lastTickOf = (start) =>
    new Promise((resolve) => {
      let ticks = 0;
      const began = performance.now();
      const stop = start(() => {
        if (performance.now() - began < 59_950) return void ticks++;
        stop();
        resolve(performance.now() - began - ++ticks * 100);
      });
    });

  const [tickover, native] = await Promise.all([
    lastTickOf((tick) => interval(tick, 100).stop),
    lastTickOf((tick) => clearInterval.bind(globalThis, setInterval(tick, 100))),
  ]);
  return { tickover, native };
}
