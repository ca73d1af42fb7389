import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Plugin } from 'vite';

const JOB_TAKES = 12_000;
const MAX_LATENCY = 5000;
const MAX_ATTEMPT = 1_000_000;
const MAX_REMEMBERED = 1000;

type Answer = { percent: number } | { error: string };

/**
 * `GET /api/job?id=&attempt=&latency=&failureRate=` reports on a job, which begins when first asked
 * about. It answers after `latency` ms, and fails `failureRate` percent of the time. All who make the
 * same `attempt` at a job get the same answer, so that the React and Solid panes fail together.
 */
export function jobApi(): Plugin {
  const startTimes = new Map<string, number>();
  const answers = new Map<string, Answer>();

  function handle(request: IncomingMessage, response: ServerResponse): void {
    if (request.method !== 'GET') {
      return send(response.setHeader('Allow', 'GET'), 405, { error: 'Only GET is allowed.' });
    }
    const query = readQuery(new URLSearchParams(request.url?.split('?')[1]));
    if ('error' in query) return send(response, 400, query);

    const { id, attempt, latency, failureRate } = query;
    const start = remember(startTimes, id, performance.now());
    const answer = setTimeout(() => {
      // A staged failure is a 200 too, since browsers log every 5xx as a console error.
      send(response, 200, remember(answers, `${id}/${attempt}`, report(start, failureRate)));
    }, latency);
    response.on('close', () => clearTimeout(answer));
  }

  return {
    name: 'job-api',
    configureServer: (server) => void server.middlewares.use('/api/job', handle),
    configurePreviewServer: (server) => void server.middlewares.use('/api/job', handle),
  };
}

function report(start: number, failureRate: number): Answer {
  if (Math.random() * 100 < failureRate) return { error: 'The server is busy' };
  return { percent: Math.min(Math.floor(((performance.now() - start) / JOB_TAKES) * 100), 100) };
}

/** The first value that was offered for `key`. The oldest keys are forgotten. */
function remember<T>(memory: Map<string, T>, key: string, value: T): T {
  if (!memory.has(key)) memory.set(key, value);
  if (memory.size > MAX_REMEMBERED) memory.delete(memory.keys().next().value!);
  return memory.get(key)!;
}

function readQuery(
  query: URLSearchParams,
): { id: string; attempt: number; latency: number; failureRate: number } | { error: string } {
  const id = query.get('id') ?? '';
  const attempt = query.get('attempt') ?? '0';
  const latency = query.get('latency') ?? '0';
  const failureRate = query.get('failureRate') ?? '0';

  if (!/^[a-z\d]{1,32}$/i.test(id)) return { error: 'id must be 1 to 32 letters or digits.' };
  if (!isWholeUpTo(MAX_ATTEMPT, attempt)) {
    return { error: `attempt must be a whole number from 0 to ${MAX_ATTEMPT}.` };
  }
  if (!isWholeUpTo(MAX_LATENCY, latency)) {
    return { error: `latency must be a whole number from 0 to ${MAX_LATENCY}.` };
  }
  if (!isWholeUpTo(100, failureRate)) {
    return { error: 'failureRate must be a whole number from 0 to 100.' };
  }
  return {
    id,
    attempt: Number(attempt),
    latency: Number(latency),
    failureRate: Number(failureRate),
  };
}

const isWholeUpTo = (max: number, text: string): boolean =>
  /^\d+$/.test(text) && Number(text) <= max;

function send(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
  response.end(JSON.stringify(body));
}
