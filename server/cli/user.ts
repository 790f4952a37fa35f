import type { Location } from '../../events/store/open.ts';
import { Accounts } from '../accounts/accounts.ts';
import { welcomeLink } from '../accounts/links.ts';
import type { Role } from '../accounts/roles.ts';
import { printable } from './terminal.ts';
import { withStore } from './with-store.ts';

function withAccounts<Result>(
  location: Location,
  work: (accounts: Accounts) => Promise<Result>,
): Promise<Result> {
  return withStore(location, (store) => work(new Accounts(store)));
}

export async function addUser(name: string, flags: Location & { role: Role }): Promise<void> {
  const secret = await withAccounts(flags, (accounts) => accounts.add(name, flags.role));
  console.error(`Added the ${flags.role}. This link sets their password, once, within 7 days:`);
  console.log(welcomeLink(flags.data, secret));
}

export async function printLink(name: string, location: Location): Promise<void> {
  const secret = await withAccounts(location, (accounts) => accounts.issue('link', name));
  console.log(welcomeLink(location.data, secret));
}

export async function printToken(
  name: string,
  flags: Location & { label?: string },
): Promise<void> {
  console.log(await withAccounts(flags, (accounts) => accounts.issue('token', name, flags.label)));
}

export async function listTokens(name: string, location: Location): Promise<void> {
  for (const { id, at, label } of await withAccounts(location, (all) => all.tokensOf(name))) {
    console.log([id, at, printable(label ?? '')].join('\t'));
  }
}

export async function revokeToken(name: string, token: string, location: Location): Promise<void> {
  await withAccounts(location, (accounts) => accounts.revokeToken(name, token));
  console.log('The token is revoked.');
}

export async function listUsers(location: Location): Promise<void> {
  for (const { name, role, blocked } of await withAccounts(location, (all) => all.list())) {
    console.log([name, role, ...(blocked ? ['blocked'] : [])].join('\t'));
  }
}

export async function setRole(name: string, role: Role, location: Location): Promise<void> {
  await withAccounts(location, (accounts) => accounts.setRole(name, role));
  console.log(`The account is now a ${role}’s.`);
}

export async function setBlocked(
  name: string,
  blocked: boolean,
  location: Location,
): Promise<void> {
  await withAccounts(location, (accounts) => accounts.setBlocked(name, blocked));
  console.log(blocked ? 'The account is blocked.' : 'The account works again.');
}
