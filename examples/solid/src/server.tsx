import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { generateHydrationScript, renderToString } from 'solid-js/web';
import { App, OFFER_LENGTH } from './app';

const client = readFileSync(new URL('../client/client.js', import.meta.url));

function renderPage(): string {
  const endsAt = Date.now() + OFFER_LENGTH;
  return `<!doctype html>
<html lang="en" style="color-scheme: light dark; font: 18px/1.5 system-ui">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width" />
  <title>Tickover with Solid</title>
  <link rel="icon" href="data:," />
  ${generateHydrationScript()}
  <script type="module" src="/client.js"></script>
  <body style="max-width: 34rem; margin: 3rem auto; padding: 0 1rem">
    <main data-ends-at="${endsAt}">${renderToString(() => <App endsAt={endsAt} />)}</main>
  </body>
</html>`;
}

/** Stands in for a database: a number that falls each second. */
const readStock = () => String(1000 - (Math.floor(Date.now() / 1000) % 1000));

const server = createServer(({ url }, response) => {
  const send = (type: string, body: string | Buffer) =>
    response.setHeader('content-type', type).end(body);
  if (url === '/') send('text/html', renderPage());
  else if (url === '/client.js') send('text/javascript', client);
  else if (url === '/api/stock') send('application/json', readStock());
  else response.writeHead(404).end();
});

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
