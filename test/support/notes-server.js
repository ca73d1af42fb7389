/**
 * A server for an autosave's callback, `store`. The call with each index takes the ms that `answer`
 * gives, or fails after as many if they are negative. A value is stored as its call ends.
 */
export function notesServer(answer = () => 100) {
  const server = { calls: [], stored: {}, signals: [] };
  server.store = (value, { key, signal }) => {
    const ms = answer(server.calls.length, value);
    server.calls.push(`${key === undefined ? '' : `${key}:`}${value} ${performance.now()}`);
    server.signals.push(signal);
    return new Promise((resolve, reject) => {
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
