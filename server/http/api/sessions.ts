// Logging in and out, and setting a password with a one-time link.
import type { Request, Response } from 'express';
import { rateLimit } from 'express-rate-limit';
import { z } from 'zod';
import { LIFETIMES } from '../../accounts/accounts.ts';
import { accountOf, requireOwnOrigin, SESSION_COOKIE, sessionIn } from '../context/authenticate.ts';
import { type Session, session } from '../../accounts/answers.ts';
import type { Services } from '../context/services.ts';
import { problem, sendProblem } from '../context/problems.ts';
import { route, type Route } from './route.ts';

const password = z.string().max(1000);
const loginBody = z.object({ name: z.string(), password });
const passwordBody = z.object({ current: password, password });
const linkBody = z.object({ secret: z.string() });
const welcomeBody = linkBody.extend({ name: z.string().optional(), password });

export function sessionRoutes(services: Services): Route[] {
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

  const ownOrigin = ({ request }: { request: Request }): void =>
    requireOwnOrigin(services, request);

  async function logIn(response: Response, name: string): Promise<Session> {
    const secret = await accounts.issue('session', name);
    response.cookie(SESSION_COOKIE, secret, { ...cookie, maxAge: LIFETIMES.session });
    return { account: (await accounts.holderOf('session', secret))! };
  }

  return [
    route('GET /session', {
      id: 'getSession',
      summary: 'The account whose token or cookie came, or null',
      answer: session,
      run: async ({ request }) => ({ account: (await accountOf(services, request)) ?? null }),
    }),
    route('POST /session', {
      id: 'logIn',
      summary: 'Log in, and get a cookie',
      before: guessing,
      guard: ownOrigin,
      body: loginBody,
      answer: session,
      async run({ body: { name, password }, response }) {
        await accounts.checkPassword(name, password);
        return logIn(response, name);
      },
    }),
    route('DELETE /session', {
      id: 'logOut',
      summary: 'Log out',
      guard: ownOrigin,
      async run({ request, response }) {
        await accounts.revoke('session', sessionIn(request) ?? '');
        response.clearCookie(SESSION_COOKIE, cookie);
      },
    }),
    route('PUT /session/password', {
      id: 'changePassword',
      summary: 'Change your password',
      before: guessing,
      role: 'cataloger',
      body: passwordBody,
      answer: session,
      async run({ account: { name }, body: { current, password }, response }) {
        await accounts.changePassword(name, current, password);
        return logIn(response, name);
      },
    }),
    route('POST /welcome/check', {
      id: 'checkPasswordLink',
      summary: 'Whose a one-time link is. The first maintainer’s has no name yet',
      before: guessing,
      body: linkBody,
      answer: z.object({ name: z.string().optional() }),
      run: ({ body }) => accounts.inspectLink(body.secret),
    }),
    route('POST /welcome', {
      id: 'usePasswordLink',
      summary: 'Set a password with a one-time link, and log in',
      before: guessing,
      guard: ownOrigin,
      body: welcomeBody,
      answer: session,
      run: async ({ body: { secret, password, name }, response }) =>
        logIn(response, await accounts.useLink(secret, password, name)),
    }),
  ];
}
