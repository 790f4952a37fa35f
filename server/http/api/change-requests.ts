// Shared by the routes that change the catalog: who needs approval, and previews.
import type { Trust } from '../../../events/commands/approval.ts';
import type { ChangeRequest } from '../../../events/schemas/requests.ts';
import { hasRole } from '../../accounts/roles.ts';
import type { Account } from '../../accounts/answers.ts';
import { type ChangePreview, type Written, made } from '../../writer/answers.ts';
import type { Services } from '../context/services.ts';
import type { Intent } from './route.ts';

/** A route that makes a change, or previews it, or proposes it if it needs approval. */
export const CHANGE = {
  role: 'cataloger',
  logs: true,
  previews: true,
  proposes: true,
  answer: made,
} as const;

/** A route that adds a word of review or discussion to the log. */
export const NOTE = { role: 'cataloger', logs: true, answer: made } as const;

export type Requester = Intent & { account: Account };

export function trustOf({ limits }: Services, account: Account): Trust {
  const [reviewer, maintainer] = [hasRole(account, 'reviewer'), hasRole(account, 'maintainer')];
  return {
    regroups: maintainer,
    protects: maintainer,
    mostReached: reviewer ? undefined : limits.reach,
    reviewer: reviewer ? account.name : undefined,
  };
}

/** Makes, proposes or previews the change that an account asks for. */
export async function submitChange(
  services: Services,
  { account, preview, credit }: Requester,
  request: ChangeRequest,
): Promise<Written | ChangePreview> {
  const write = { request, trust: trustOf(services, account) };
  if (preview) return services.writer.run('preview', write);
  const written = await services.writer.run('perform', { ...write, credit });
  if (written.batch) await services.batches.run(written.batch);
  return written;
}
