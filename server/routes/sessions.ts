// Logging in and out, and setting a password with a one-time link.
import { Router, type Response } from 'express';
import { rateLimit } from 'express-rate-limit';
import { z } from 'zod';
import { LIFETIMES } from '../accounts/accounts.ts';
import {
  accountOf,
  requireAccount,
  requireOwnOrigin,
  SESSION_COOKIE,
  sessionIn,
} from '../accounts/authenticate.ts';
import type { Session } from '../api-types.ts';
import type { Services } from '../services.ts';
import { bodyOf } from './inputs.ts';
import { problem, sendProblem } from './problems.ts';

const password = z.string().max(1000);
const loginBody = z.object({ name: z.string(), password });
const passwordBody = z.object({ current: password, password });
const linkBody = z.object({ secret: z.string() });
const welcomeBody = linkBody.extend({ name: z.string().optional(), password });

export function sessionRoutes(services: Services): Router {
  const { accounts, publicUrl } = services;
  const cookie = {
    httpOnly: true,
    sameSite: 'lax',
    secure: publicUrl?.protocol === 'https:',
  } as const;
  const guessing = rateLimit({
    windowMs: 15 * 60_000,
    limit: 20,
    skipSuccessfulRequests: true,
    validate: false,
    handler: (_request, response) =>
      sendProblem(response, problem(429, 'Too many failed attempts. Try again in 15 minutes.')),
  });

  async function logIn(response: Response, name: string): Promise<void> {
    const secret = await accounts.issue('session', name);
    response.cookie(SESSION_COOKIE, secret, { ...cookie, maxAge: LIFETIMES.session });
    response.json({ account: (await accounts.holderOf('session', secret))! } satisfies Session);
  }

  return Router()
    .get('/session', async (request, response) => {
      response.json({ account: (await accountOf(services, request)) ?? null } satisfies Session);
    })
    .post('/session', guessing, async (request, response) => {
      requireOwnOrigin(services, request);
      const { name, password } = bodyOf(loginBody, request.body);
      await accounts.checkPassword(name, password);
      await logIn(response, name);
    })
    .delete('/session', async (request, response) => {
      requireOwnOrigin(services, request);
      await accounts.revoke('session', sessionIn(request) ?? '');
      response.clearCookie(SESSION_COOKIE, cookie).status(204).end();
    })
    .put('/session/password', guessing, async (request, response) => {
      const { name } = await requireAccount(services, request);
      const { current, password } = bodyOf(passwordBody, request.body);
      await accounts.changePassword(name, current, password);
      await logIn(response, name);
    })
    .post('/welcome/check', guessing, async (request, response) => {
      response.json(await accounts.inspectLink(bodyOf(linkBody, request.body).secret));
    })
    .post('/welcome', guessing, async (request, response) => {
      requireOwnOrigin(services, request);
      const { secret, password, name } = bodyOf(welcomeBody, request.body);
      await logIn(response, await accounts.useLink(secret, password, name));
    });
}
