// A write that is sent again with the same Idempotency-Key is made once, and answered as before.
import { hash } from 'node:crypto';
import type { Request, RequestHandler } from 'express';
import { Refusal } from '../../../events/refusal.ts';
import { compareText } from '../../../rules/entity.ts';
import { requireAccount } from '../context/authenticate.ts';
import type { Account } from '../../accounts/answers.ts';
import type { Idempotency } from '../../catalog/credit.ts';
import type { Services } from '../context/services.ts';
import { previewQuery } from './inputs.ts';
import type { Route } from './route.ts';

/** Sorts keys, so that bodies that differ only in key order have the same digest. */
const sorted = (_key: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b)))
    : value;

const digestOf = (...parts: unknown[]): string =>
  hash('sha256', JSON.stringify(parts, sorted), 'base64url').slice(0, 22);

export function idempotencyOf(request: Request, { name }: Account): Idempotency | undefined {
  const key = request.get('Idempotency-Key');
  if (key === undefined) return undefined;
  if (!/^.{1,255}$/.test(key))
    throw new Refusal('invalid', 'An Idempotency-Key has 1 to 255 characters.');
  return {
    key: digestOf(name, key),
    request: digestOf(request.method, request.originalUrl, request.body ?? null),
  };
}

/** A preview writes nothing, so its key counts for nothing. */
export function usesIdempotencyKey({ logs, previews }: Route, { query }: Request): boolean {
  return !!logs && !(previews && previewQuery.safeParse(query).data?.preview);
}

export function replayIdempotent(services: Services, route: Route): RequestHandler {
  return async (request, response, next) => {
    if (request.get('Idempotency-Key') === undefined || !usesIdempotencyKey(route, request))
      return next();
    const key = idempotencyOf(request, await requireAccount(services, request))!;
    const made = await services.writer.run('answerTo', key);
    if (!made) return next();
    response.set('Idempotent-Replayed', 'true');
    if ('proposal' in made) response.status(202).json(made);
    else {
      // A batch that was cut short is finished first.
      const progress = made.batch && (await services.batches.run(made.batch));
      // Parsing drops the fields that this route's response does not have.
      response.json(route.answer!.parse({ ...progress, ...made }));
    }
  };
}
