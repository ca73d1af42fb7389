/** Waits for a task of its own. A nested `setTimeout` of 0 would wait 4 ms. */
const nextTask = () => scheduler.postTask(() => {});

const sleep = (ms) => new Promise((done) => setTimeout(done, ms));

/** Lets the driver repeat `pass`, each time in a task of its own, `gap` ms after the last. */
export function offerPass(pass, gap = 0) {
  globalThis.repeatPass = async (times) => {
    for (let made = 0; made < times; made++) {
      await (gap ? sleep(gap) : nextTask());
      pass();
    }
  };
}
