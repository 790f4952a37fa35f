// Managing accounts: a maintainer manages all, and everyone their own tokens.
import { z } from 'zod';
import { Refusal } from '../../../events/refusal.ts';
import { pageOf } from '../../../projections/queries/paging.ts';
import { linkAt } from '../../accounts/links.ts';
import { hasRole, ROLES } from '../../accounts/roles.ts';
import { sameName } from '../../accounts/roster.ts';
import { originOf } from '../context/origin.ts';
import type { Services } from '../context/services.ts';
import * as answers from '../../accounts/answers.ts';
import { paged } from './inputs.ts';
import { route, type Caller, type Route } from './route.ts';

const inviteBody = z.object({ name: z.string(), role: z.enum(ROLES) });
const changeBody = z.strictObject({
  role: z.enum(ROLES).optional(),
  blocked: z.boolean().optional(),
});
const tokenBody = z.object({ label: z.string().trim().max(100).optional() });

function ownOrMaintained({ account, params }: Caller<':name'>): void {
  if (sameName(account.name, params.name) || hasRole(account, 'maintainer')) return;
  throw new Refusal('forbidden', 'Managing someone else’s tokens takes a maintainer’s account.');
}

function notOwn({ account, params }: Caller<':name'>): void {
  if (!sameName(account.name, params.name)) return;
  const advice = 'Ask another maintainer, so that the catalog is never left without one.';
  throw new Refusal('conflict', `You cannot block or demote yourself. ${advice}`);
}

export function accountRoutes(services: Services): Route[] {
  const { accounts } = services;
  return [
    route('GET /accounts', {
      id: 'listAccounts',
      summary: 'All accounts',
      role: 'maintainer',
      query: paged,
      answer: answers.accounts,
      async run({ query }) {
        const { items, next } = pageOf(await accounts.list(), query);
        return { accounts: items, next };
      },
    }),
    route('POST /accounts', {
      id: 'addAccount',
      summary: 'Add an account',
      role: 'maintainer',
      body: inviteBody,
      answer: answers.link,
      run: async ({ body: { name, role }, request }) => ({
        link: linkAt(originOf(services, request), await accounts.add(name, role)),
      }),
    }),
    route('PATCH /accounts/:name', {
      id: 'changeAccount',
      summary: 'Change the role of another account, or block or unblock it',
      role: 'maintainer',
      guard: notOwn,
      body: changeBody,
      async run({ params: { name }, body: { role, blocked } }) {
        if (role !== undefined) await accounts.setRole(name, role);
        if (blocked !== undefined) await accounts.setBlocked(name, blocked);
      },
    }),
    route('POST /accounts/:name/link', {
      id: 'createPasswordLink',
      summary: 'Make a new link that sets an account’s password',
      role: 'maintainer',
      answer: answers.link,
      run: async ({ params, request }) => ({
        link: linkAt(originOf(services, request), await accounts.issue('link', params.name)),
      }),
    }),
    route('GET /accounts/:name/tokens', {
      id: 'listTokens',
      summary: 'An account’s tokens. Someone else’s take a maintainer',
      role: 'cataloger',
      guard: ownOrMaintained,
      answer: answers.tokens,
      run: async ({ params }) => ({ tokens: await accounts.tokensOf(params.name) }),
    }),
    route('POST /accounts/:name/tokens', {
      id: 'createToken',
      summary: 'Make a token. Someone else’s takes a maintainer',
      role: 'cataloger',
      guard: ownOrMaintained,
      body: tokenBody.prefault({}),
      answer: answers.token,
      run: async ({ params, body }) => ({
        token: await accounts.issue('token', params.name, body.label),
      }),
    }),
    route('DELETE /accounts/:name/tokens/:id', {
      id: 'revokeToken',
      summary: 'Revoke a token. Someone else’s takes a maintainer',
      role: 'cataloger',
      guard: ownOrMaintained,
      run: ({ params }) => accounts.revokeToken(params.name, params.id),
    }),
  ];
}
