// Managing accounts: a maintainer manages all, and everyone their own tokens.
import { Router, type Request } from 'express';
import { z } from 'zod';
import { Refusal } from '../../events/refusal.ts';
import { pageOf } from '../../projections/queries/paging.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import { linkAt, originOf } from '../accounts/links.ts';
import { hasRole, ROLES, sameName } from '../accounts/roster.ts';
import type { Accounts, Tokens } from '../api-types.ts';
import type { Services } from '../services.ts';
import { bodyOf, paged, queryOf } from './inputs.ts';

const inviteBody = z.object({ name: z.string(), role: z.enum(ROLES) });
const changeBody = z.strictObject({
  role: z.enum(ROLES).optional(),
  blocked: z.boolean().optional(),
});
const tokenBody = z.object({ label: z.string().trim().max(100).optional() });

export function accountRoutes(services: Services): Router {
  const { accounts } = services;
  const maintainer = (request: Request) => requireAccount(services, request, 'maintainer');
  async function ownOrMaintained(request: Request<{ name: string }>): Promise<string> {
    const account = await requireAccount(services, request);
    const { name } = request.params;
    if (sameName(account.name, name) || hasRole(account, 'maintainer')) return name;
    throw new Refusal('forbidden', 'Managing someone else’s tokens takes a maintainer’s account.');
  }

  return Router()
    .use('/accounts', (_request, response, next) => {
      response.set('Cache-Control', 'no-store');
      next();
    })
    .get('/accounts', async (request, response) => {
      await maintainer(request);
      const { items, next } = pageOf(await accounts.list(), queryOf(paged, request.query));
      response.json({ accounts: items, next } satisfies Accounts);
    })
    .post('/accounts', async (request, response) => {
      await maintainer(request);
      const { name, role } = bodyOf(inviteBody, request.body);
      response.json({ link: linkAt(originOf(services, request), await accounts.add(name, role)) });
    })
    .patch('/accounts/:name', async (request, response) => {
      const { name } = request.params;
      if (sameName((await maintainer(request)).name, name)) {
        const advice = 'Ask another maintainer, so that the catalog is never left without one.';
        throw new Refusal('conflict', `You cannot block or demote yourself. ${advice}`);
      }
      const { role, blocked } = bodyOf(changeBody, request.body);
      if (role !== undefined) await accounts.setRole(name, role);
      if (blocked !== undefined) await accounts.setBlocked(name, blocked);
      response.status(204).end();
    })
    .post('/accounts/:name/link', async (request, response) => {
      await maintainer(request);
      const secret = await accounts.issue('link', request.params.name);
      response.json({ link: linkAt(originOf(services, request), secret) });
    })
    .get('/accounts/:name/tokens', async (request, response) => {
      response.json({
        tokens: await accounts.tokensOf(await ownOrMaintained(request)),
      } satisfies Tokens);
    })
    .post('/accounts/:name/tokens', async (request, response) => {
      const name = await ownOrMaintained(request);
      const { label } = bodyOf(tokenBody, request.body ?? {});
      response.json({ token: await accounts.issue('token', name, label) });
    })
    .delete('/accounts/:name/tokens/:id', async (request, response) => {
      await accounts.revokeToken(await ownOrMaintained(request), request.params.id);
      response.status(204).end();
    });
}
