// A write that is sent again with the same Idempotency-Key is made once, and answered as before.
import { hash } from 'node:crypto';
import type { Request, RequestHandler } from 'express';
import { Refusal } from '../../events/refusal.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import type { Account, Role } from '../accounts/roster.ts';
import type { Idempotency } from '../catalog.ts';
import type { Services } from '../services.ts';

/** An account, as the maker of one request. */
export interface Actor extends Account {
  idempotency?: Idempotency | undefined;
}

const digestOf = (...parts: unknown[]): string =>
  hash('sha256', JSON.stringify(parts), 'base64url').slice(0, 22);

export async function actorOf(services: Services, request: Request, role?: Role): Promise<Actor> {
  const account = await requireAccount(services, request, role);
  const key = request.get('Idempotency-Key');
  if (key === undefined) return account;
  if (!/^.{1,255}$/.test(key))
    throw new Refusal('invalid', 'An Idempotency-Key has 1 to 255 characters.');
  const asked = digestOf(request.method, request.originalUrl, request.body ?? null);
  return { ...account, idempotency: { key: digestOf(account.name, key), request: asked } };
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
