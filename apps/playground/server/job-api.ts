import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Plugin } from 'vite';

const JOB_TAKES = 12_000;
const MAX_LATENCY = 5000;
const MAX_JOBS = 1000;

/**
 * `GET /api/job?id=&latency=&failureRate=` reports on a job, which begins when first asked about.
 * It answers after `latency` ms, and fails `failureRate` percent of the time.
 */
export function jobApi(): Plugin {
  const startTimes = new Map<string, number>();

  function startOf(id: string): number {
    const start = startTimes.get(id) ?? performance.now();
    startTimes.set(id, start);
    if (startTimes.size > MAX_JOBS) startTimes.delete(startTimes.keys().next().value!);
    return start;
  }

  function handle(request: IncomingMessage, response: ServerResponse): void {
    if (request.method !== 'GET') {
      return send(response.setHeader('Allow', 'GET'), 405, { error: 'Only GET is allowed.' });
    }
    const query = readQuery(new URLSearchParams(request.url?.split('?')[1]));
    if ('error' in query) return send(response, 400, query);

    const start = startOf(query.id);
    const answer = setTimeout(() => {
      const percent = Math.min(Math.floor(((performance.now() - start) / JOB_TAKES) * 100), 100);
      const fails = Math.random() * 100 < query.failureRate;
      // A staged failure is a 200 too, since browsers log every 5xx as a console error.
      send(response, 200, fails ? { error: 'The server is busy' } : { percent });
    }, query.latency);
    response.on('close', () => clearTimeout(answer));
  }

  return {
    name: 'job-api',
    configureServer: (server) => void server.middlewares.use('/api/job', handle),
    configurePreviewServer: (server) => void server.middlewares.use('/api/job', handle),
  };
}

function readQuery(
  query: URLSearchParams,
): { id: string; latency: number; failureRate: number } | { error: string } {
  const id = query.get('id') ?? '';
  const latency = query.get('latency') ?? '0';
  const failureRate = query.get('failureRate') ?? '0';

  if (!/^[a-z\d]{1,32}$/i.test(id)) return { error: 'id must be 1 to 32 letters or digits.' };
  if (!isWholeUpTo(MAX_LATENCY, latency)) {
    return { error: `latency must be a whole number from 0 to ${MAX_LATENCY}.` };
  }
  if (!isWholeUpTo(100, failureRate)) {
    return { error: 'failureRate must be a whole number from 0 to 100.' };
  }
  return { id, latency: Number(latency), failureRate: Number(failureRate) };
}

const isWholeUpTo = (max: number, text: string): boolean =>
  /^\d+$/.test(text) && Number(text) <= max;

function send(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
  response.end(JSON.stringify(body));
}
