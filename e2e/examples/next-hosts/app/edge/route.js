/* global AsyncLocalStorage */
import { sleep, timeout } from 'tickover';

export const runtime = 'edge';

const requestId = new AsyncLocalStorage();

/** Gives the id in whose context a timeout called back. With this tolerance, two share a wake-up. */
const contextOf = (id) =>
  new Promise((resolve) => {
    requestId.run(id, () => timeout(() => resolve(requestId.getStore()), 1, { tolerance: 200 }));
  });

export async function GET() {
  await sleep(10);
  return Response.json(await Promise.all(['a', 'b'].map(contextOf)));
}
