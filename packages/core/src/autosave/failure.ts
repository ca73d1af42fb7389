/* What the answers of fetch, of API clients and of server actions say about a save. */
import { show } from '../check';

/** The fields that those answers, and the errors that clients throw, may have. */
interface Answer extends Partial<Pick<Response, 'ok' | 'bodyUsed' | 'clone'>> {
  id?: unknown;
  success?: unknown;
  status?: unknown;
  headers?: Partial<Pick<Headers, 'get'>> & Record<string, unknown>;
  message?: unknown;
  response?: unknown;
  error?: unknown;
  cause?: unknown;
}

/** The statuses from 400 to 499 that say "not now", rather than "not this". */
const TEMPORARY = [401, 408, 423, 425, 429];
const LONGEST_HOLD = 300_000;

const asAnswer = (value: unknown): Answer => Object(value) as Answer;
const hasBadStatus = ({ status }: Answer): boolean => (status as number) >= 400;

/** Throws if a result tells of a failure: most clients resolve whatever the server answers. */
export function checkResult(result: unknown): void {
  discardBody(result);
  if (!hasFailed(asAnswer(result))) return;
  const { error, message } = asAnswer(result);
  const status = statusOf(result);
  const what = hasBadStatus({ status })
    ? `the server answered ${status}`
    : `the save failed: ${show(asAnswer(error).message ?? error ?? message ?? result)}`;
  throw Object.assign(new Error(`tickover: ${what}`), { cause: result });
}

function hasFailed(answer: Answer): boolean {
  const { id, ok, success, error, headers } = answer;
  const response = asAnswer(answer.response);
  if ((headers || ok === false) && hasBadStatus(answer)) return true;
  if (response.headers && hasBadStatus(response)) return true;
  // A saved record may have fields of these names, and an opaque `Response` is never `ok`.
  if (id != null) return false;
  if (success === false || (ok === false && !headers)) return true;
  return !!error && ('data' in answer || Object.keys(answer).length === 1);
}

/** Until its answer has been read, Chromium counts a request against `keepalive`'s 64 KiB. */
export function discardBody(outcome: unknown): void {
  const read = async (answer: Answer): Promise<unknown> =>
    answer.bodyUsed === false && answer.clone!().arrayBuffer();
  for (const answer of answersIn(outcome)) read(answer).catch(() => {});
}

/** Everything in a failure that may be the server's answer. */
const answersIn = (failure: unknown): Answer[] =>
  [failure, asAnswer(failure).cause]
    .map(asAnswer)
    .flatMap((answer) => [answer, asAnswer(answer.response), asAnswer(answer.error)]);

const statusOf = (failure: unknown): number | undefined =>
  answersIn(failure)
    .map(({ status }) => status)
    .find((status) => typeof status === 'number');

/** Whether the server would answer the same if the value were sent again. */
export function isRefusal(failure: unknown): boolean {
  const status = statusOf(failure) ?? 0;
  return status >= 400 && status < 500 && !TEMPORARY.includes(status);
}

/** The ms that a failure's `Retry-After` asks for, or 0. `now` is in epoch ms. */
export function retryAfter(failure: unknown, now: number): number {
  const header = (name: string): string =>
    String(
      answersIn(failure)
        .map(({ headers: it }) => it?.get?.(name) ?? it?.[name] ?? it?.[name.toLowerCase()])
        .find((value) => value != null),
    );
  const text = header('Retry-After');
  // The server's own date, where it can be read, holds even if the device's clock is wrong.
  const ms = +text >= 0 ? +text * 1000 : Date.parse(text) - (Date.parse(header('Date')) || now);
  return ms > 0 ? Math.min(ms, LONGEST_HOLD) : 0;
}
