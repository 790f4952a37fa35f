import type { IncomingMessage } from 'node:http';
import { Refusal } from '../../../events/refusal.ts';
import type { Services } from './services.ts';
import { hasRole, type Role } from '../../accounts/roles.ts';
import type { Account } from '../../accounts/answers.ts';

export const SESSION_COOKIE = 'collocate_session';

const COOKIE = new RegExp(`(?:^|;\\s*)${SESSION_COOKIE}=(\\w+)`);

export function sessionIn({ headers }: IncomingMessage): string | undefined {
  return COOKIE.exec(headers.cookie ?? '')?.[1];
}

/** A browser sends its cookie whichever site asks, so the asking page must be one of ours. */
export function requireOwnOrigin({ publicUrl }: Services, { headers }: IncomingMessage): void {
  const { origin, host, upgrade } = headers;
  // Browsers name the origin of every write. Other programs need not, but for a socket.
  const unnamed = origin === undefined && upgrade === undefined;
  if (unnamed && headers['sec-fetch-site'] !== 'cross-site') return;
  const from = URL.canParse(origin ?? '') ? new URL(origin!) : undefined;
  if (from && (from.host === host || from.origin === publicUrl?.origin)) return;
  throw new Refusal('forbidden', 'A login cookie works only from this catalog’s own pages.');
}

export async function accountOf(
  { accounts }: Services,
  request: IncomingMessage,
): Promise<Account | undefined> {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  if (token !== undefined) return accounts.holderOf('token', token);
  const session = sessionIn(request);
  return session === undefined ? undefined : accounts.holderOf('session', session);
}

export async function requireAccount(
  services: Services,
  request: IncomingMessage,
  role: Role = 'cataloger',
): Promise<Account> {
  const bearer = /^Bearer /i.test(request.headers.authorization ?? '');
  const account = await accountOf(services, request);
  if (!account) {
    const cause = bearer ? 'That token is not valid.' : 'Log in, or send a bearer token.';
    throw new Refusal('unauthenticated', cause);
  }
  if (!bearer) requireOwnOrigin(services, request);
  if (!hasRole(account, role)) throw new Refusal('forbidden', `This takes a ${role}’s account.`);
  return account;
}
