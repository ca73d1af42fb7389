/** Lets the driver repeat `pass`, each time in a task of its own, `gap` ms after the last. */
export function offerPass(pass, gap = 0) {
  globalThis.repeatPass = async (times) => {
    for (let made = 0; made < times; made++) {
      await new Promise((done) => setTimeout(() => done(pass()), gap));
    }
  };
}
