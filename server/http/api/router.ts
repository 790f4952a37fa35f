// Serves declared routes. Each checks who is asking, then its guard, and then its input.
import { Router, type Request, type RequestHandler } from 'express';
import { z } from 'zod';
import { requireAccount } from '../context/authenticate.ts';
import { visibilityOf } from '../../../projections/queries/visibility.ts';
import { creditTo, type Actor } from '../../accounts/actor.ts';
import type { Services } from '../context/services.ts';
import { bodyOf, previewQuery, queryOf, summaryBody } from './inputs.ts';
import { replayIdempotent, usesIdempotencyKey, idempotencyOf } from './idempotency.ts';
import type { Caller, Intent, Method, Route } from './route.ts';
import { accessFor } from '../context/audience.ts';

/** The summary is checked apart from the rest, since a preview needs none. */
function withoutSummary(body: unknown): unknown {
  if (!z.record(z.string(), z.unknown()).safeParse(body).success) return body;
  const { summary, ...rest } = body as Record<string, unknown>;
  return rest;
}

function intentOf(request: Request, account: Actor): Intent {
  const { preview = false } = queryOf(previewQuery, request.query);
  const why = preview ? '' : bodyOf(summaryBody, request.body).summary;
  return { preview, credit: creditTo(account, why) };
}

function handlerOf(services: Services, route: Route): RequestHandler {
  async function actorOf(request: Request): Promise<Actor> {
    const account = await requireAccount(services, request, route.role);
    if (!usesIdempotencyKey(route, request)) return account;
    return { ...account, idempotency: idempotencyOf(request, account) };
  }

  return async (request, response) => {
    const account = route.role && (await actorOf(request));
    const read: Caller['read'] = async (query, preference) =>
      (await accessFor(services, request)).read(
        (reader) => visibilityOf(reader).revealed(query(reader)),
        preference,
      );
    const caller = { params: request.params, account, request, response, read };
    await route.guard?.(caller);
    const sent: unknown = route.previews ? withoutSummary(request.body) : request.body;
    const result = await route.run({
      ...caller,
      query: route.query && queryOf(route.query, request.query),
      body: route.body && bodyOf(route.body, sent),
      ...(route.previews && intentOf(request, account!)),
    });
    if (route.sends) return;
    if (!route.answer) return void response.status(204).end();
    const proposed = route.proposes && 'proposal' in (result as object);
    response.status(proposed ? 202 : (route.status ?? 200)).json(result);
  };
}

export function routerOf(services: Services, routes: readonly Route[]): Router {
  const router = Router();
  for (const route of routes) {
    const first = [route.before ?? [], route.logs ? replayIdempotent(services, route) : []].flat();
    const method = route.method.toLowerCase() as Lowercase<Method>;
    router[method](route.path, ...first, handlerOf(services, route));
  }
  return router;
}
