// Reading the catalog as whoever is asking. `services.read` is always a visitor's.
import type { IncomingMessage } from 'node:http';
import type { Audience } from '../../../projections/queries/visibility.ts';
import { accountOf } from './authenticate.ts';
import type { CatalogAccess, Services } from './services.ts';

async function audienceOf(services: Services, request: IncomingMessage): Promise<Audience> {
  // Reading goes on while the store is away, and nobody can then be recognized.
  const account = await accountOf(services, request).catch(() => undefined);
  if (!account) return 'visitor';
  return account.role === 'maintainer' ? 'maintainer' : 'cataloger';
}

export async function accessFor(
  services: Services,
  request: IncomingMessage,
): Promise<CatalogAccess> {
  return services.accessFor(await audienceOf(services, request));
}
