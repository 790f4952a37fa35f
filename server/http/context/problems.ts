import { STATUS_CODES } from 'node:http';
import type { Response } from 'express';
import type { Logger } from 'pino';
import type { RefusalKind } from '../../../events/refusal.ts';
import type { Problem } from './answers.ts';
import { explained } from '../../catalog/explain-error.ts';

const STATUSES: Record<RefusalKind, number> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  unavailable: 503,
};

const BODY_FAULTS: Record<string, string> = {
  'entity.parse.failed': 'The body is not valid JSON.',
  'entity.too.large': 'The body is larger than 1 MB.',
};

export function problem(status: number, detail: string): Problem {
  return { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, detail };
}

export function problemFor(error: unknown, log: Logger): Problem {
  const refusal = explained(error);
  if (refusal?.kind === 'unavailable') log.error(error);
  if (refusal) return { ...problem(STATUSES[refusal.kind], refusal.message), ...refusal.details };
  // Express marks the faults that it finds in a request with a status.
  const { status = 500, type = '', message } = error as Error & { status?: number; type?: string };
  if (status < 500) return problem(status, BODY_FAULTS[type] ?? `${message}.`);
  log.error(error);
  return problem(500, 'The server failed to answer this. Its log has the cause.');
}

export function sendProblem(response: Response, body: Problem): void {
  if (body.status === 401) response.set('WWW-Authenticate', 'Bearer');
  response.status(body.status).type('application/problem+json').json(body);
}
