import { onTestFinished } from 'vitest';

/**
 * A server for an autosave's callback, `store`. The call with each index takes the ms that `answer`
 * gives, or fails after as many if they are negative. A value is stored as its call ends.
 */
export function notesServer(answer = () => 100) {
  const server = { calls: [], stored: {}, signals: [] };
  // A call that is left in flight would keep its listeners on the page that later tests share.
  let isClosed = false;
  const answers = [];
  onTestFinished(() => {
    isClosed = true;
    answers.forEach((resolve) => resolve());
  });
  server.store = (value, { key, signal }) => {
    if (isClosed) return undefined;
    const ms = answer(server.calls.length, value);
    server.calls.push(`${key === undefined ? '' : `${key}:`}${value} ${performance.now()}`);
    server.signals.push(signal);
    return new Promise((resolve, reject) => {
      answers.push(resolve);
      if (ms === Infinity) return;
      const end = () => (ms < 0 ? reject(`lost ${value}`) : resolve((server.stored[key] = value)));
      setTimeout(end, Math.abs(ms));
    });
  };
  return server;
}

/** Notes in `outcome` how `promise` settles, and when. */
export function follow(promise) {
  const followed = { outcome: 'pending' };
  promise.then(
    () => (followed.outcome = `resolved ${performance.now()}`),
    (error) => (followed.outcome = `${error.name ?? error} ${performance.now()}`),
  );
  return followed;
}
