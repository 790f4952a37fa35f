import type { RequestHandler } from 'express';
import { rateLimit } from 'express-rate-limit';
import { accountOf } from '../context/authenticate.ts';
import { hasRole } from '../../accounts/roles.ts';
import type { Account } from '../../accounts/answers.ts';
import type { Services } from '../context/services.ts';
import { problem, sendProblem } from '../context/problems.ts';

/** Limits how fast each account but a maintainer's can write, so that a reviewer can keep up. */
export function writeLimit(services: Services): RequestHandler {
  const { writes } = services.limits;
  const refusal = problem(
    429,
    `An account can write ${writes} times a minute. Wait, and try again.`,
  );
  const limiter = rateLimit({
    windowMs: 60_000,
    limit: writes,
    validate: false,
    keyGenerator: (_request, { locals }) => (locals.account as Account).name,
    handler: (_request, response) => sendProblem(response, refusal),
  });
  return async (request, response, next) => {
    // Logging in has a limit of its own, and nobody is kept from logging out.
    if (['GET', 'HEAD'].includes(request.method) || request.path === '/session') return next();
    const account = await accountOf(services, request);
    if (!account || hasRole(account, 'maintainer')) return next();
    response.locals.account = account;
    return limiter(request, response, next);
  };
}
