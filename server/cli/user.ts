import type { Location } from '../../events/store/open.ts';
import { Accounts } from '../accounts/accounts.ts';
import { welcomeLink } from '../accounts/links.ts';
import type { Role } from '../accounts/roster.ts';
import { openCatalogStore } from '../catalog.ts';

async function withAccounts<Result>(
  location: Location,
  work: (accounts: Accounts) => Promise<Result>,
): Promise<Result> {
  const store = openCatalogStore(location);
  return work(new Accounts(store)).finally(() => store.close());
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

export async function printToken(name: string, location: Location): Promise<void> {
  console.log(await withAccounts(location, (accounts) => accounts.issue('token', name)));
}

export async function setBlocked(
  name: string,
  blocked: boolean,
  location: Location,
): Promise<void> {
  await withAccounts(location, (accounts) => accounts.setBlocked(name, blocked));
  console.log(blocked ? 'The account is blocked.' : 'The account works again.');
}
