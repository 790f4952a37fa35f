// A write that is sent again with the same Idempotency-Key is made once, and answered as before.
import { hash } from 'node:crypto';
import type { Request, RequestHandler } from 'express';
import { Refusal } from '../../events/refusal.ts';
import { compareText } from '../../rules/entity.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import type { Account, Role } from '../accounts/roster.ts';
import type { Actor, Idempotency } from '../catalog.ts';
import type { Services } from '../services.ts';

/** The order of an object's keys makes no other request of it. */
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

export async function actorOf(services: Services, request: Request, role?: Role): Promise<Actor> {
  const account = await requireAccount(services, request, role);
  return { ...account, idempotency: idempotencyOf(request, account) };
}

export function answerRepeats(services: Services): RequestHandler {
  return async (request, response, next) => {
    const writes = !['GET', 'HEAD'].includes(request.method) && !('preview' in request.query);
    const open = /^\/(session|welcome)/.test(request.path);
    if (!writes || open || request.get('Idempotency-Key') === undefined) return next();
    const made = await services.writer.run(
      'answerTo',
      (await actorOf(services, request)).idempotency!,
    );
    if (!made) return next();
    response
      .status(made.proposal ? 202 : 200)
      .set('Idempotent-Replayed', 'true')
      .json(made);
  };
}
