import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { generateHydrationScript, renderToStream } from 'solid-js/web';
import { App } from './app';
import { Auction } from './auction';

const HEAD = `<!doctype html><link rel="icon" href="data:,">${generateHydrationScript()}`;

const server = createServer(({ url }, response) => {
  const renderedAt = Number(/^\/\?at=(\d+)$/.exec(url!)?.[1]);
  const isPage = url === '/' || renderedAt;
  response.setHeader('content-type', isPage ? 'text/html' : 'text/javascript');
  if (!isPage) return response.end(readFileSync('dist/client/client.js'));

  // The first chunk is the shell. The script is async, so it can run before the rest has come.
  let wrap = (shell: string) =>
    `${HEAD}<main>${shell}</main><script async type="module" src="/client.js"></script>`;
  const write = (chunk: string) => {
    response.write(wrap(chunk));
    wrap = String;
  };
  const sink = { write, end: () => response.end() };
  renderToStream(() => (renderedAt ? <Auction renderedAt={renderedAt} /> : <App />)).pipe(sink);
}).listen(0, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
);
